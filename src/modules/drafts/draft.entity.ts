import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';
import type { Station } from '../../domain/stations/station';

export const DRAFT_STATUSES = ['submitted', 'returned', 'lodged', 'withdrawn'] as const;
export type DraftStatus = (typeof DRAFT_STATUSES)[number];

/** A station that an operator asks its own Administration to lodge. It is not a request. */
@Entity('drafts')
export class Draft {
  @PrimaryGeneratedColumn('uuid') id!: string;
  /** The order of submission. */
  @Column({ type: 'bigint', insert: false, update: false }) position!: string;
  /** Shared by the drafts of one file. */
  @Column('uuid') submissionId!: string;
  @Column('text') administration!: Country;
  @Column('uuid') operatorId!: string;
  @Column('jsonb') station!: Station;
  @Column('text') stationKey!: string;
  @Column('uuid', { nullable: true }) replacesId!: string | null;
  @Column('text') status!: DraftStatus;
  /** A correction submits it anew. */
  @Column('timestamptz') submittedAt!: Date;
  @Column('timestamptz', { nullable: true }) decidedAt!: Date | null;
  /** Kept after a correction, so that the officer sees what was asked. */
  @Column('text', { nullable: true }) returnReason!: string | null;
  @Column('uuid', { nullable: true }) requestId!: string | null;
}
