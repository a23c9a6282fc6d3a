import { Column, Entity, PrimaryColumn } from 'typeorm';

/**
 * A mail is `gathering` while more notices may join it. A delivery is `dropped` when nothing in it
 * is true any more, or its reader has gone.
 */
export const DELIVERY_STATUSES = [
  'gathering',
  'pending',
  'delivered',
  'dropped',
  'failed',
] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

/** One mail or one webhook call. Its id is what the receiver sees, the same at each attempt. */
@Entity('deliveries')
export class Delivery {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') destinationId!: string;
  /** While a mail gathers, the reader's notices of the same bundle join it. It is only ever compared. */
  @Column('text') bundle!: string;
  /** A `letter` is a formal one. A webhook call is always `plain`. */
  @Column('text') form!: 'plain' | 'letter' | 'digest';
  /** It does not wait for more notices, and so leaves ahead of everyone else's. */
  @Column('boolean') atOnce!: boolean;
  /** What a webhook call carries, or the first notice of a mail. */
  @Column('bigint') noticeId!: string;
  @Column('text') status!: DeliveryStatus;
  /** The legal time from which it is due: that of its latest notice, or a digest's morning. */
  @Column('timestamptz') dueAt!: Date;
  /** This and the instants below are real time, in a sandbox too. */
  @Column('timestamptz') createdAt!: Date;
  /** When a notice was last added to it. */
  @Column('timestamptz') lastJoinedAt!: Date;
  /** When it stopped gathering. */
  @Column('timestamptz', { nullable: true }) queuedAt!: Date | null;
  /** The earliest time at which it may be tried. Null while it gathers. */
  @Column('timestamptz', { nullable: true }) nextAttemptAt!: Date | null;
  @Column('integer') attempts!: number;
  @Column('timestamptz', { nullable: true }) failingSince!: Date | null;
  @Column('text', { nullable: true }) lastError!: string | null;
  @Column('timestamptz', { nullable: true }) finishedAt!: Date | null;
  /** The address that took it. */
  @Column('text', { nullable: true }) sentTo!: string | null;
}

/** One notice in one mail. */
@Entity('delivery_items')
export class DeliveryItem {
  @PrimaryColumn('uuid') deliveryId!: string;
  @PrimaryColumn('bigint') noticeId!: string;
}
