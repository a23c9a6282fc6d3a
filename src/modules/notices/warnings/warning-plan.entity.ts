import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';

/** When to look again at a request whose period is running. */
@Entity('warning_plans')
export class WarningPlan {
  @PrimaryColumn('uuid') requestId!: string;
  /** Legal time. */
  @Column('timestamptz') checkAt!: Date;
  /** The last day that `warnedDaysLeft` is about. */
  @Column('date', { nullable: true }) lastDay!: Day | null;
  @Column('integer', { nullable: true }) warnedDaysLeft!: number | null;
}
