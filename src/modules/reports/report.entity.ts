import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../domain/procedure/calendar';
import type { Country } from '../../domain/procedure/parties';
import type { ReportKind } from '../../domain/procedure/reports';

const DECISIONS = ['confirmed', 'accepted', 'returned', 'withdrawn', 'replaced'] as const;
export type Decision = (typeof DECISIONS)[number];

/** A report with no decision waits, unless what is on record has overtaken it. */
export const REPORT_STATUSES = ['waiting', 'overtaken', ...DECISIONS] as const;
export type ReportStatus = (typeof REPORT_STATUSES)[number];

/** What a report says never changes, so its id stands for exactly what an officer was shown. */
@Entity('reports')
export class ReportEntity {
  @PrimaryColumn('uuid') id!: string;
  /** The order of submission. */
  @Column({ type: 'bigint', insert: false, update: false }) position!: string;
  /** Shared by the reports that were sent together. */
  @Column('uuid') submissionId!: string;
  @Column('text') administration!: Country;
  @Column('uuid') operatorId!: string;
  @Column('uuid') requestId!: string;
  @Column('text') kind!: ReportKind;
  @Column('date') date!: Day;
  @Column('uuid') reportedBy!: string;
  @Column('timestamptz') reportedAt!: Date;
  @Column('text', { nullable: true }) decision!: Decision | null;
  /** Null for a report that was accepted as it came. */
  @Column('uuid', { nullable: true }) decidedBy!: string | null;
  @Column('timestamptz', { nullable: true }) decidedAt!: Date | null;
  @Column('text', { nullable: true }) returnReason!: string | null;
}
