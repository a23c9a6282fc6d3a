import type { ParsedMail } from 'mailparser';

const FORWARD = /^(\[[^\]]*\]\s*)*(fwd?|tr|rv)\s*:/i;
const SENDER_LINE = /^[ \t>*]*(?:From|De)[\s*]{0,3}:(.{0,400}(?:\r?\n[ \t].{0,400})?)/gim;
const ADDRESS = /[\w.+-]{1,64}@[\w.-]{1,250}/g;
const MOST_SENDERS = 20;

/** Who wrote the mails that this one forwards, as enclosures or under its own text. */
export function sendersPassedOn({ subject = '', attachments }: ParsedMail, text: string): string[] {
  const enclosed = attachments
    .filter(({ contentType, filename = '' }) =>
      /^message\/rfc822|\.eml$/i.test(contentType + filename),
    )
    .map(({ content }) => content.toString('latin1', 0, 100_000).split(/\r?\n\r?\n/)[0]!);
  // A reply quotes its sender in the same way, so only the subject tells the two apart.
  const lines = [...enclosed, FORWARD.test(subject) ? text : ''].join('\n').matchAll(SENDER_LINE);
  const addresses = [...lines].flatMap(([, line]) => line!.toLowerCase().match(ADDRESS) ?? []);
  return [...new Set(addresses)].slice(0, MOST_SENDERS);
}
