/**
 * - `unreachable`: no connection, so nothing else would get through either;
 * - `deferred`: this one was turned down, perhaps only for now;
 * - `refused`: this one was turned down for good.
 */
export type FailureKind = 'unreachable' | 'deferred' | 'refused';

const MAX_REASON_LENGTH = 300;

export class DeliveryFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    reason: string,
  ) {
    // The reason may quote the receiver, and is stored and shown.
    super(reason.replace(/\p{Cc}+/gu, ' ').slice(0, MAX_REASON_LENGTH));
  }
}
