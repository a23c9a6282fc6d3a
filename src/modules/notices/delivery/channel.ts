import type { Delivery } from './delivery.entity';
import type { ChannelName, Destination, FailureKind } from './destination.entity';

/** A delivery whose turn has come, with its destination. */
export interface Attempt
  extends
    Pick<Delivery, 'id' | 'form' | 'noticeId' | 'destinationId'>,
    Pick<Destination, 'kind' | 'channel' | 'administration' | 'userId' | 'webhookId' | 'address'> {
  /** Real seconds since it was queued. */
  ageSeconds: number;
  failingForSeconds: number;
  /** Whether an earlier attempt has failed, even one before it was sent again by hand. */
  failedBefore: boolean;
  /** How the last attempt on its destination failed, if it did. */
  lastFailure: FailureKind | null;
}

export interface Sent {
  /** The address that took it. */
  to: string;
  /** What follows from its having left, to be written in the transaction that records the delivery. */
  record?(): Promise<void>;
}

export interface Channel {
  readonly name: ChannelName;
  /** How many destinations are served at once, by all instances together. 0 when the channel is off. */
  readonly capacity: number;
  /** Gives `undefined` if there was nothing left to send. Throws a `DeliveryFailure`. */
  send(attempt: Attempt, signal: AbortSignal): Promise<Sent | undefined>;
}

const MAX_REASON_LENGTH = 300;

export class DeliveryFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    reason: string,
    /** How long the receiver asked to be left alone. */
    readonly retryAfterSeconds = 0,
  ) {
    // The reason may quote the receiver, and is stored and shown.
    super(reason.replace(/\p{Cc}+/gu, ' ').slice(0, MAX_REASON_LENGTH));
  }
}

// By the message, as nodemailer replaces the code.
const UNKNOWN_AUTHORITY =
  /self.signed certificate|unable to (verify the first|get (local )?issuer) certificate/;

/** A connection that failed, with the cure if the receiver's certificate was not trusted. */
export function connectionFailure({ message, code }: NodeJS.ErrnoException): DeliveryFailure {
  const cause = UNKNOWN_AUTHORITY.exec(message)?.[0];
  const reason = cause
    ? `The certificate is not trusted (${cause}). Whoever runs Bidasoa can add its authority with NODE_EXTRA_CA_CERTS.`
    : message || String(code);
  return new DeliveryFailure('unreachable', reason);
}
