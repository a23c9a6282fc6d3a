import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import type { FailureKind } from './delivery-failure';

export const CHANNELS = ['mail', 'webhook'] as const;
export type ChannelName = (typeof CHANNELS)[number];

/** One receiver. One instance at a time serves it, so it holds up nobody else and keeps its order. */
@Entity('destinations')
export class Destination {
  /** `user:ID`, `mailbox:FR`, `former:ADDRESS` or `webhook:ID`. */
  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  channel!: ChannelName;

  @Column('text')
  administration!: Country;

  @Column('uuid', { name: 'user_id', nullable: true })
  userId!: string | null;

  @Column('uuid', { name: 'webhook_id', nullable: true })
  webhookId!: string | null;

  /** Set only for an address that a side used to have. The others are looked up at each attempt. */
  @Column('text', { nullable: true })
  address!: string | null;

  @Column('uuid', { name: 'leased_by', nullable: true })
  leasedBy!: string | null;

  @Column('timestamptz', { name: 'leased_until' })
  leasedUntil!: Date;

  @Column('timestamptz', { name: 'paused_until' })
  pausedUntil!: Date;

  /** How the last attempt failed, if it did. */
  @Column('text', { nullable: true })
  failure!: FailureKind | null;
}
