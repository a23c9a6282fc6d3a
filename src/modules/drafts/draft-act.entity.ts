import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';
import { User } from '../accounts/storage/user.entity';
import { DRAFT_STATUSES } from './draft.entity';

export const DRAFT_ACT_TYPES = [...DRAFT_STATUSES, 'corrected'] as const;
export type DraftActType = (typeof DRAFT_ACT_TYPES)[number];

/** One step taken on some of one operator's drafts. */
@Entity('draft_acts')
export class DraftAct {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' }) id!: string;
  @Column('text') type!: DraftActType;
  @Column('text') administration!: Country;
  @Column('uuid') operatorId!: string;
  @Column('uuid', { array: true }) draftIds!: string[];
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('uuid') recordedBy!: string;
  @ManyToOne(() => User) @JoinColumn({ name: 'recorded_by' }) author!: User;
  @Column('timestamptz') recordedAt!: Date;
}
