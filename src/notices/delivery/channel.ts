import type { Country } from '../../procedure/parties';
import type { ChannelName } from './destination.entity';

/** A delivery whose turn has come. */
export interface Attempt {
  id: string;
  occasion: string;
  messageId: string;
  /** Real seconds since it was queued. */
  ageSeconds: number;
  failingForSeconds: number;
  destinationId: string;
  channel: ChannelName;
  administration: Country;
  userId: string | null;
  webhookId: string | null;
  address: string | null;
}

export interface Channel {
  readonly name: ChannelName;
  /** How many destinations one instance serves at once. 0 when the channel is off. */
  readonly capacity: number;
  /**
   * Gives the address that took it, or `undefined` if there was nothing left to send. Throws a
   * `DeliveryFailure`.
   */
  send(attempt: Attempt, signal: AbortSignal): Promise<string | undefined>;
}
