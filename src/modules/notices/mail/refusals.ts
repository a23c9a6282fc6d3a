import type { FailureKind } from '../delivery/destination.entity';

/** Postfix holds these back until RCPT, and Exchange until the end of DATA. No mail would get through. */
const ABOUT_THE_SENDER =
  /^530|^\d+.5\.(1\.(7|8|90)|2\.25\d|7\.57)\b|(sender address|client host|helo command) rejected|Submission\.Exception:\w*(Quota|SendAs|OutboundSpam)/i;

/** A bad address or a closed mailbox (RFC 3463). Exchange Online says 5.4.1 of an unknown one. */
const ABOUT_THE_RECIPIENT =
  /^\d+.5\.(1\.\d+|2\.1)\b|5\.4\.1 +recipient address rejected|InvalidRecipients/i;

const ABOUT_THE_CONTENT =
  /^\d+.5\.(2\.3|3\.4|6\.\d+)\b|message (size|too)|content rejected|spam message|virus|infected/i;

/**
 * What a 5xx answer means for a mail. It is given up only if the answer blames the recipient or the
 * content, because a needless retry costs little and a letter that never leaves holds its request.
 */
export function kindOfRefusal(command: 'RCPT TO' | 'DATA', response: string): FailureKind {
  // The answer may quote an address or a host, whose words say nothing of the cause.
  const text = response.replace(/<[^>]*>:?|\[[^\]]*\]|\S+@\S+/g, '');
  if (ABOUT_THE_SENDER.test(text)) return 'unreachable';
  if (ABOUT_THE_RECIPIENT.test(text)) return 'refused';
  const isBare = !/^\d+.5\.\d/.test(text) && !/relay|sender|auth|client|block|quota/i.test(text);
  const isFinal =
    command === 'DATA'
      ? ABOUT_THE_CONTENT.test(text) || (isBare && text.startsWith('552'))
      : /^\d+.5\.2\.2\b/.test(text) || (isBare && /^55[0-3]/.test(text));
  return isFinal ? 'refused' : 'deferred';
}
