import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { SignedMark } from '../../../domain/procedure/signed';
import type { Attachment } from '../../attachments/attachments.service';
import type { AgreementActType } from './deed';

/** Who typed an act, under the name that they had then. A signed act has no user here. */
class Actor {
  @Column('uuid', { name: 'recorded_by', nullable: true }) userId!: string | null;
  @Column('text', { name: 'actor_name' }) name!: string;
  @Column('text', { name: 'actor_administration' }) administration!: Country;
}

/** A link in the agreement's own hash chain. It concerns one revision, notice or arrangement. */
@Entity('agreement_acts')
export class AgreementAct {
  @PrimaryColumn('integer') sequence!: number;
  @Column('smallint') version!: number;
  @Column('text') type!: AgreementActType;
  @Column('uuid', { nullable: true }) revisionId!: string | null;
  @Column('uuid', { nullable: true }) noticeId!: string | null;
  @Column('uuid', { nullable: true }) arrangementId!: string | null;
  /** As its `Deed` has it. */
  @Column('jsonb', { nullable: true }) data!: object | null;
  /** Whose act it is. By correspondence, that is not the actor's side. */
  @Column('text') administration!: Country;
  @Column(() => Actor, { prefix: false }) actor!: Actor;
  @Column('date') occurredOn!: Day;
  @Column('timestamptz') recordedAt!: Date;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('jsonb') attachments!: Attachment[];
  @Column('jsonb', { nullable: true }) signed!: SignedMark | null;
  @Column('text') digest!: string;
}
