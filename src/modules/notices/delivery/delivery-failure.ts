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
