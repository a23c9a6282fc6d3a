import type { NodemailerError, SendMailOptions, SMTPTransportOptions } from 'nodemailer';
import { connectionFailure, DeliveryFailure } from '../delivery/channel';

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 60_000;

/**
 * STARTTLS is used whenever it is offered, and a password never crosses a network without TLS. A
 * relay on this machine is spared both checks: its certificate is seldom made out to its address.
 * The URL's own parameters override all of this.
 */
export function smtpOptions(url: string): SMTPTransportOptions {
  const { hostname, username } = new URL(url);
  const local = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  return {
    url,
    requireTLS: username !== '' && !local,
    tls: { rejectUnauthorized: !local },
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
  };
}

/** Only an answer to the recipient or the content is about this mail; the rest is the set-up. */
function toFailure(error: NodemailerError): DeliveryFailure {
  const { message, command, response, responseCode } = error;
  const aboutThisMail = command === 'RCPT TO' || command === 'DATA';
  if (!aboutThisMail || responseCode === undefined || responseCode === 421) {
    return connectionFailure(error);
  }
  return new DeliveryFailure(responseCode >= 500 ? 'refused' : 'deferred', response ?? message);
}

/** One connection for one mail. Throws a `DeliveryFailure`. */
export async function sendOverSmtp(
  url: string,
  mail: SendMailOptions,
  signal: AbortSignal,
): Promise<void> {
  const { createTransport } = await import('nodemailer');
  try {
    await createTransport(smtpOptions(url)).sendMail({
      ...mail,
      signal,
      disableFileAccess: true,
      disableUrlAccess: true,
    });
  } catch (error) {
    throw toFailure(error as NodemailerError);
  }
}
