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
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text', { name: 'destination_id' })
  destinationId!: string;

  /** Notices of one occasion share a mail. */
  @Column('text')
  occasion!: string;

  /** What a webhook call carries, or the first notice of a mail. */
  @Column('bigint', { name: 'message_id' })
  messageId!: string;

  @Column('text')
  status!: DeliveryStatus;

  /** Legal time: when its latest notice arose or, for a digest, when it goes out. */
  @Column('timestamptz', { name: 'due_at' })
  dueAt!: Date;

  /** This and the instants below are real time, in a sandbox too. */
  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'next_attempt_at' })
  nextAttemptAt!: Date;

  @Column('integer')
  attempts!: number;

  @Column('timestamptz', { name: 'failing_since', nullable: true })
  failingSince!: Date | null;

  @Column('text', { name: 'last_error', nullable: true })
  lastError!: string | null;

  @Column('timestamptz', { name: 'finished_at', nullable: true })
  finishedAt!: Date | null;

  /** The address that took it. */
  @Column('text', { name: 'sent_to', nullable: true })
  sentTo!: string | null;
}
