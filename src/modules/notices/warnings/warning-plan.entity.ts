import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';

/** When to look again at a request whose period is running. */
@Entity('warning_plans')
export class WarningPlan {
  @PrimaryColumn('uuid', { name: 'request_id' })
  requestId!: string;

  /** Legal time. */
  @Column('timestamptz', { name: 'check_at' })
  checkAt!: Date;

  /** The last day that `warnedDaysLeft` is about. */
  @Column('date', { name: 'last_day', nullable: true })
  lastDay!: Day | null;

  @Column('integer', { name: 'warned_days_left', nullable: true })
  warnedDaysLeft!: number | null;
}
