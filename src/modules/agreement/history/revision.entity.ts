import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';

/** Section 7: new terms from a date, proposed by one Administration to the other. */
@Entity('revisions')
export class Revision {
  @PrimaryColumn('uuid') id!: string;
  /** The sequence of its first act. */
  @Column('bigint') position!: string;
  @Column('text') proposedBy!: Country;
  @Column('date') proposedOn!: Day;
  @Column('date') effectiveFrom!: Day;
  @Column('integer') responseDays!: number;
  @Column('integer') reminderDays!: number;
  @Column('boolean') rollOver!: boolean;
  @Column('jsonb') holidays!: Day[];
  /** Whether a pending one has lapsed follows from the clock. */
  @Column('text') status!: 'pending' | 'accepted' | 'declined' | 'retracted';
  @Column('date', { nullable: true }) decidedOn!: Day | null;
}
