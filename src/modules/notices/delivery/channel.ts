import type { Transaction } from '../../../platform/database/sql';
import type { Country } from '../../../domain/procedure/parties';
import type { ChannelName } from './destination.entity';

/** A delivery whose turn has come. */
export interface Attempt {
  id: string;
  occasion: string;
  messageId: string;
  /** Real seconds since it was queued. */
  ageSeconds: number;
  failingForSeconds: number;
  /** Whether an earlier attempt has failed, even one before it was sent again by hand. */
  failedBefore: boolean;
  destinationId: string;
  channel: ChannelName;
  administration: Country;
  userId: string | null;
  webhookId: string | null;
  address: string | null;
}

export interface Sent {
  /** The address that took it. */
  to: string;
  /** What follows from its having left, to be written together with the record of the delivery. */
  record?(tx: Transaction): Promise<void>;
}

export interface Channel {
  readonly name: ChannelName;
  /** How many destinations one instance serves at once. 0 when the channel is off. */
  readonly capacity: number;
  /** Gives `undefined` if there was nothing left to send. Throws a `DeliveryFailure`. */
  send(attempt: Attempt, signal: AbortSignal): Promise<Sent | undefined>;
}
