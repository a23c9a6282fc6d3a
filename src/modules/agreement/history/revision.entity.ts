import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';

/** Section 7: new terms from a date, proposed by one Administration to the other. */
@Entity('revisions')
export class Revision {
  @PrimaryColumn('uuid')
  id!: string;

  /** The sequence of its first act. */
  @Column('bigint')
  position!: string;

  @Column('text', { name: 'proposed_by' })
  proposedBy!: Country;

  @Column('date', { name: 'proposed_on' })
  proposedOn!: Day;

  @Column('date', { name: 'effective_from' })
  effectiveFrom!: Day;

  @Column('integer', { name: 'response_days' })
  responseDays!: number;

  @Column('integer', { name: 'reminder_days' })
  reminderDays!: number;

  @Column('boolean', { name: 'roll_over' })
  rollOver!: boolean;

  @Column('jsonb')
  holidays!: Day[];

  /** Whether a pending one has lapsed follows from the clock. */
  @Column('text')
  status!: 'pending' | 'accepted' | 'declined' | 'retracted';

  @Column('date', { name: 'decided_on', nullable: true })
  decidedOn!: Day | null;
}
