import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Kind, Parties } from './kinds';

/**
 * One thing to tell: an event, a warning, a hold or an announcement. It is stored in the transaction
 * of its cause. The notices that have no audience yet are the outbox.
 */
@Entity('notices')
export class NoticeEntity {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' }) id!: string;
  @Column('text') kind!: Kind;
  @Column('uuid', { nullable: true }) requestId!: string | null;
  /** Set for an event, which holds the data. */
  @Column('integer', { nullable: true }) sequence!: number | null;
  @Column('jsonb', { nullable: true }) data!: object | null;
  @Column('jsonb', { nullable: true }) parties!: Parties | null;
  /** A second notice with the same key is not stored. */
  @Column('text', { nullable: true }) onceKey!: string | null;
  /** Legal time. */
  @Column('timestamptz') createdAt!: Date;
  /** Real time. */
  @Column('timestamptz') queuedAt!: Date;
  /** The groups that are told, as the notices module names them. */
  @Column('text', { array: true, nullable: true }) audience!: string[] | null;
  /** It never waits for a digest, and comes first in its mail. Decided with the audience. */
  @Column('boolean') urgent!: boolean;
}
