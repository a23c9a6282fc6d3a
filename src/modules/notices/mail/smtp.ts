import type { NodemailerError, SendMailOptions, SMTPTransportOptions } from 'nodemailer';
import type { MailTokens } from '../../../platform/outbound/mail-tokens';
import { isLoopback } from '../../../platform/settings/loopback';
import { connectionFailure, DeliveryFailure } from '../delivery/channel';
import { kindOfRefusal } from './refusals';

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 60_000;

/**
 * STARTTLS is used whenever it is offered, and a password or a token never crosses a network without TLS. A
 * relay on this machine is spared both checks: its certificate is seldom made out to its address.
 * The URL's own parameters override all of this.
 */
export function smtpOptions(url: string, accessToken?: string): SMTPTransportOptions {
  const { username } = new URL(url);
  const local = isLoopback(new URL(url));
  return {
    url,
    ...(accessToken && { auth: { type: 'OAuth2', accessToken } }),
    requireTLS: username !== '' && !local,
    tls: { rejectUnauthorized: !local },
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
  };
}

/** Only an answer to RCPT or DATA can be about this mail; the rest is the set-up. */
function toFailure(error: NodemailerError): DeliveryFailure {
  const { message, command, response, responseCode } = error;
  const aboutThisMail = command === 'RCPT TO' || command === 'DATA';
  if (!aboutThisMail || responseCode === undefined || responseCode === 421) {
    return connectionFailure(error);
  }
  const reason = response ?? message;
  return new DeliveryFailure(
    responseCode >= 500 ? kindOfRefusal(command, reason) : 'deferred',
    reason,
  );
}

/** One connection for one mail. Throws a `DeliveryFailure`. */
export async function sendOverSmtp(
  url: string,
  mail: SendMailOptions,
  signal: AbortSignal,
  tokens?: MailTokens,
): Promise<void> {
  const { createTransport } = await import('nodemailer');
  try {
    await createTransport(smtpOptions(url, await tokens?.tokenFor(url))).sendMail({
      ...mail,
      signal,
      disableFileAccess: true,
      disableUrlAccess: true,
    });
  } catch (error) {
    if ((error as NodemailerError).code === 'EAUTH') tokens?.forget();
    throw toFailure(error as NodemailerError);
  }
}
