import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../procedure/calendar';
import type { Country } from '../../procedure/parties';

export const AGREEMENT_ACT_TYPES = [
  'revision-proposed',
  'revision-accepted',
  'revision-declined',
  'revision-retracted',
  'notice-given',
  'notice-retracted',
  'arrangement-registered',
  'arrangement-approved',
  'arrangement-revoked',
] as const;
export type AgreementActType = (typeof AGREEMENT_ACT_TYPES)[number];

/** An act on the agreement itself. It concerns one revision, notice or arrangement. */
@Entity('agreement_acts')
export class AgreementAct {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' })
  id!: string;

  @Column('text')
  type!: AgreementActType;

  @Column('uuid', { name: 'revision_id', nullable: true })
  revisionId!: string | null;

  @Column('uuid', { name: 'notice_id', nullable: true })
  noticeId!: string | null;

  @Column('uuid', { name: 'arrangement_id', nullable: true })
  arrangementId!: string | null;

  /** Whose act it is. By correspondence, that is not the side of who recorded it. */
  @Column('text')
  administration!: Country;

  @Column('date', { name: 'occurred_on' })
  occurredOn!: Day;

  @Column('timestamptz', { name: 'recorded_at' })
  recordedAt!: Date;

  @Column('uuid', { name: 'recorded_by' })
  recordedBy!: string;

  @Column('text', { nullable: true })
  reason!: string | null;

  @Column('uuid', { name: 'attachment_ids', array: true })
  attachmentIds!: string[];
}
