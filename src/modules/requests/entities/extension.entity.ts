import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { ExtensionStatus } from '../../../domain/procedure/state';
import type { Period } from '../../../domain/procedure/terms';

/** A proposal to move a deadline, and what became of it. */
@Entity('extensions')
export class ExtensionEntity {
  @PrimaryColumn({ name: 'id', type: 'uuid' })
  id!: string;

  @Column({ name: 'request_id', type: 'uuid' })
  requestId!: string;

  @Column({ name: 'period', type: 'text' })
  period!: Period;

  @Column({ name: 'previous_last_day', type: 'date' })
  previousLastDay!: Day;

  @Column({ name: 'until', type: 'date' })
  until!: Day;

  @Column({ name: 'reason', type: 'text' })
  reason!: string;

  @Column({ name: 'proposed_by', type: 'text' })
  proposedBy!: Country;

  @Column({ name: 'proposed_at', type: 'timestamptz' })
  proposedAt!: Date;

  @Column({ name: 'recorded_status', type: 'text' })
  recordedStatus!: ExtensionStatus;

  @Column({ name: 'decided_by', type: 'text', nullable: true })
  decidedBy!: Country | null;

  @Column({ name: 'decided_at', type: 'timestamptz', nullable: true })
  decidedAt!: Date | null;
}
