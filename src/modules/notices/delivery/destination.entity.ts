import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

export const CHANNELS = ['mail', 'webhook'] as const;
export type ChannelName = (typeof CHANNELS)[number];

/**
 * - `unreachable`: no connection, so nothing else would get through either;
 * - `deferred`: this one was turned down, perhaps only for now;
 * - `refused`: this one was turned down for good;
 * - `gone`: a webhook's receiver wants no more calls, so each is given up without being made.
 */
export type FailureKind = 'unreachable' | 'deferred' | 'refused' | 'gone';

/** One receiver. One instance at a time serves it, so it holds up nobody else and keeps its order. */
@Entity('destinations')
export class Destination {
  @PrimaryColumn('text') id!: string;
  /** `former` is an address that a side's official mailbox used to have. */
  @Column('text') kind!: 'user' | 'mailbox' | 'former' | 'webhook';
  @Column('text') channel!: ChannelName;
  @Column('text') administration!: Country;
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('uuid', { nullable: true }) webhookId!: string | null;
  /** Set only for a former mailbox. Other addresses are looked up at each attempt. */
  @Column('text', { nullable: true }) address!: string | null;
  @Column('uuid', { nullable: true }) leasedBy!: string | null;
  @Column('timestamptz') leasedUntil!: Date;
  @Column('timestamptz') pausedUntil!: Date;
  /** How the last attempt failed, if it did. */
  @Column('text', { nullable: true }) failure!: FailureKind | null;
}

export type NewDestination = Pick<Destination, 'id' | 'kind' | 'channel' | 'administration'> &
  Partial<Destination>;

export const DESTINATION = {
  user: ({
    userId,
    administration,
  }: {
    userId: string;
    administration: Country;
  }): NewDestination => ({
    id: `user:${userId}`,
    kind: 'user',
    channel: 'mail',
    administration,
    userId,
  }),
  mailbox: (side: Country): NewDestination => ({
    id: `mailbox:${side}`,
    kind: 'mailbox',
    channel: 'mail',
    administration: side,
  }),
  former: ({ side, address }: { side: Country; address: string }): NewDestination => ({
    id: `former:${address}`,
    kind: 'former',
    channel: 'mail',
    administration: side,
    address,
  }),
  webhook: ({ id, administration }: { id: string; administration: Country }): NewDestination => ({
    id: `webhook:${id}`,
    kind: 'webhook',
    channel: 'webhook',
    administration,
    webhookId: id,
  }),
};
