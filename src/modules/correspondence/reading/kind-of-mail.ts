import type { ParsedMail } from 'mailparser';
import type { Mail } from './mail';
import { ownWordsOf } from './references';

const DELIVERY_STATUS = /^message\/(global-)?delivery-status$/;
const RETURNED = /^(message\/(rfc822|global(-headers)?)|text\/rfc822-headers)$/;

/** Exchange marks its out-of-office replies `auto-generated`, as a ticket system does a true answer. */
const AWAY =
  /^(automatic reply|out of (the )?office|respuesta autom[aá]tica|fuera de (la )?oficina|r[eé]ponse automatique|absente?\b)/i;

const DECIDES =
  /den(?:i?eg|y|ied)|refus|rechaz|reject|d[eé]s?favorable|con condiciones|sous (?:conditions|réserve)/i;

function header({ headerLines }: ParsedMail, name: string): string {
  const line = headerLines.find(({ key }) => key === name)?.line ?? '';
  return line.slice(name.length + 1).trim();
}

function field(block: string, name: string): string | undefined {
  const unfolded = block.replace(/\r?\n[ \t]+/g, ' ');
  return new RegExp(`^${name}[ \\t]*:(.*)`, 'im').exec(unfolded)?.[1]?.trim();
}

function isAutomatic(mail: ParsedMail): boolean {
  // A mail server's own report of a failure, in whatever form, is for an officer to read.
  if (header(mail, 'x-failed-recipients')) return false;
  if (/^(mailer-daemon|postmaster)@/i.test(mail.from?.value[0]?.address ?? '')) return false;
  if (/report-type="?disposition-notification/i.test(header(mail, 'content-type'))) return true;
  // An answer may be enclosed in what a ticket system sends, but never in a note of absence.
  if (mail.attachments.some(({ contentType }) => !contentType.startsWith('image/'))) return false;
  if (DECIDES.test(ownWordsOf(mail.text ?? '')) && !AWAY.test(mail.subject ?? '')) return false;
  const submitted = header(mail, 'auto-submitted');
  return (
    /^auto-replied/i.test(submitted) ||
    (/^auto-/i.test(submitted) && AWAY.test(mail.subject ?? '')) ||
    /^auto_reply/i.test(header(mail, 'precedence')) ||
    Boolean(header(mail, 'x-autoreply') || header(mail, 'x-autorespond'))
  );
}

export function isMachineMade(mail: ParsedMail): boolean {
  return /^auto-/i.test(header(mail, 'auto-submitted'));
}

/** RFC 3464 for a report on delivery, with the Message-ID of what it returns, and RFC 3834 for an automatic reply. */
export function kindOf(mail: ParsedMail): Pick<Mail, 'kind' | 'diagnosis'> & { about?: string } {
  const textOf = (type: RegExp): string | undefined =>
    mail.attachments
      .find(({ contentType }) => type.test(contentType))
      ?.content.toString('utf8', 0, 100_000);
  const report =
    /^multipart\/report/i.test(header(mail, 'content-type')) && textOf(DELIVERY_STATUS);
  if (!report) return { kind: isAutomatic(mail) ? 'automatic' : 'ordinary', diagnosis: null };

  const about = field(textOf(RETURNED)?.split(/\r?\n\r?\n/)[0] ?? '', 'message-id');
  const recipients = report.split(/\r?\n\r?\n/);
  const withAction = (action: RegExp): string | undefined =>
    recipients.find((block) => action.test(field(block, 'action') ?? ''));
  const failed = withAction(/^failed/i);
  if (failed) {
    const diagnosis = field(failed, 'diagnostic-code') ?? field(failed, 'status') ?? '';
    return { kind: 'bounce', diagnosis, about };
  }
  if (withAction(/^delayed/i)) return { kind: 'delay', diagnosis: null, about };
  const kind = withAction(/^(delivered|relayed|expanded)/i) ? 'automatic' : 'ordinary';
  return { kind, diagnosis: null, about };
}
