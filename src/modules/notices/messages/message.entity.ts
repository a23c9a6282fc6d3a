import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import type { Kind } from './kinds';

/** One thing to tell: an event, a warning, or an announcement that concerns no request. */
@Entity('messages')
export class Message {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' })
  id!: string;

  @Column('text')
  kind!: Kind;

  @Column('uuid', { name: 'request_id', nullable: true })
  requestId!: string | null;

  /** Set for an event, which holds the data. */
  @Column('integer', { nullable: true })
  sequence!: number | null;

  @Column('jsonb', { nullable: true })
  data!: object | null;

  /**
   * Who is told: the `staff` or only the `admins` of `administrations`, with their mailbox; the
   * `mailbox` alone, or the admins if there is none; one `user`, by mail; or `nobody`.
   */
  @Column('text')
  readers!: 'staff' | 'admins' | 'mailbox' | 'user' | 'nobody';

  @Column('text', { array: true })
  administrations!: Country[];

  /** These operators' users are told as well. */
  @Column('uuid', { name: 'operator_ids', array: true })
  operatorIds!: string[];

  @Column('uuid', { name: 'user_id', nullable: true })
  userId!: string | null;

  /** The side that gets it as a formal letter. */
  @Column('text', { name: 'letter_to', nullable: true })
  letterTo!: Country | null;

  @Column('text')
  occasion!: string;

  /** Never waits for a digest. */
  @Column('boolean')
  urgent!: boolean;

  /** Legal time. */
  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  /** Real time. */
  @Column('timestamptz', { name: 'queued_at' })
  queuedAt!: Date;

  /** Whether its inbox entries and deliveries have been made. */
  @Column('boolean')
  dispatched!: boolean;
}
