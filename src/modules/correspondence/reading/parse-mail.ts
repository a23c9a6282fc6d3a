import { hash } from 'node:crypto';
import type { Attachment } from 'mailparser';
import { readAnswers } from '../../exchange/reading/read-answers';
import { isMachineMade, kindOf } from './kind-of-mail';
import { type Clues, type Fault, LIMITS, type Mail, type Part } from './mail';
import {
  asSent,
  limitPassedBy,
  open,
  type Opened,
  openEnclosed,
  openHeader,
  textIn,
  unlessRefused,
} from './open-mail';
import { domainsQuotedIn } from './passed-on';
import { referencesIn, wordsOf } from './references';

// This file runs on a worker thread.

export interface Task {
  source: Uint8Array;
  /** Set if it is known that only the header can be read. */
  fault?: Fault;
}

const TABLE = /\.(xlsx|ods|csv|tsv)$/i;
const UNSEARCHED = /^(application\/(?!json|(x-)?pkcs7|pgp-signature)|message\/rfc822)/;
const MOST_IN_THREAD = 200;

/** A mail that is past a limit, or cannot be parsed, gives what its header says and the fault. */
export async function parseMail(task: Task): Promise<Mail> {
  const source = asSent(task.source);
  let fault = task.fault;
  try {
    fault ??= await limitPassedBy(source);
    if (!fault) return await whole(source);
  } catch {
    fault = 'unreadable';
  }
  return {
    ...describe(await openHeader(source), new Map()),
    fingerprint: hash('sha256', source),
    fault,
  };
}

function quote({ parsed: { from, subject = '', text } }: Opened): string {
  return `${'_'.repeat(32)}\nFrom: ${from!.text}\nSubject: ${subject}\n\n${text}`;
}

async function whole(source: Buffer): Promise<Mail> {
  const own = await open(source);
  const { parsed } = own;
  const mail = describe(own, await openEnclosed(parsed));
  const { sender, subject, parts } = mail;
  const isMultipart = /^multipart\//.test(String(Object(parsed.headers.get('content-type')).value));
  const lostItsParts = isMultipart && !parsed.text && parts.length === 0;
  if (!parsed.from || lostItsParts) mail.fault = 'unreadable';
  else if (parsed.text.length > LIMITS.characters) mail.fault = 'too-large';
  const files = parts.slice(0, mail.ownParts).map(({ sha256 }) => sha256);
  const said = [parsed.messageId, sender, subject, wordsOf(mail.text), files];
  const isKnown = parsed.messageId && !mail.fault;
  return { ...mail, fingerprint: hash('sha256', isKnown ? JSON.stringify(said) : source) };
}

function cluesIn(mails: Opened[], files: string[], thread: (string | undefined)[]): Clues {
  const texts = mails.flatMap(({ parsed, unshown }) => [
    storable(parsed.subject ?? '').replace(/\s+/g, ' '),
    ...[parsed.text, unshown].map((one) => storable(one.slice(0, LIMITS.characters))),
  ]);
  const searched = [...texts, ...files].join('\n.\n');
  return {
    thread: idsIn(thread),
    references: referencesIn(searched),
    words: wordsOf(searched.slice(0, 2 * LIMITS.characters)),
  };
}

function threadOf({ parsed }: Opened): (string | undefined)[] {
  return [parsed.inReplyTo, parsed.references].flat();
}

function describe(own: Opened, enclosed: Map<Attachment, Opened>): Omit<Mail, 'fingerprint'> {
  const { parsed } = own;
  const others = [...enclosed.values()];
  const body = [parsed.text, ...others.map(quote)].join('\n\n');
  const files = [own, ...others].flatMap((one) => one.parsed.attachments);
  const { kind, diagnosis, about } = kindOf(parsed);
  const from = parsed.from?.value[0];
  const text = storable(body.slice(0, LIMITS.characters)).trim();
  const read = files.map(readPart);
  const [fileTexts, ownParts] = [read.map((one) => one.text), parsed.attachments.length];
  // A report that returns a mail is about that one alone, and not about the rest of its thread.
  const thread =
    kind === 'bounce'
      ? [about ?? parsed.inReplyTo ?? [parsed.references].flat().at(-1)]
      : [about, ...threadOf(own)];
  return {
    ...cluesIn([own], fileTexts.slice(0, ownParts), thread),
    enclosed: cluesIn(others, fileTexts.slice(ownParts), others.flatMap(threadOf)),
    ownId: idsIn([parsed.messageId])[0] ?? null,
    sender: line((from?.group?.[0] ?? from)?.address ?? '', 254).toLowerCase(),
    senderName: line(from?.name ?? '', 200),
    quoted: domainsQuotedIn(text),
    subject: line(parsed.subject ?? '', 500),
    text,
    parts: read.map(({ part }) => part),
    ownParts,
    hasUnsearched: read.some(
      ({ part }, at) =>
        part.kind === 'other' && UNSEARCHED.test(part.type) && !enclosed.has(files[at]!),
    ),
    kind,
    isMachineMade: isMachineMade(parsed),
    diagnosis: diagnosis && line(diagnosis, 250),
    fault: null,
  };
}

function readPart(file: Attachment, index: number): { part: Mail['parts'][number]; text: string } {
  const { content, contentType: type, size, checksum: sha256 } = file;
  const name = line(file.filename ?? '', 200).replace(/[/\\]/g, '_');
  const filename = name || `part-${index + 1}.${type === 'message/rfc822' ? 'eml' : 'txt'}`;
  const form = formIn(content);
  const kind = form?.kind ?? (TABLE.test(filename) ? 'table' : 'other');
  const isText = form !== undefined || /^text\//.test(type);
  const text = isText ? textIn(content.subarray(0, LIMITS.characters)) : '';
  return {
    part: { filename, type: line(type, 100), size, sha256, kind, content: new Uint8Array(content) },
    text: [filename, ...(form?.references ?? []), text].join('\n.\n'),
  };
}

function formIn(content: Buffer): { kind: Part['kind']; references: string[] } | undefined {
  const rows = unlessRefused(() => readAnswers(content).rows);
  if (!rows) return undefined;
  const kind = rows.some(({ outcome }) => outcome) ? 'answers' : 'requests';
  return { kind, references: rows.map(({ reference }) => reference) };
}

function idsIn(headers: (string | undefined)[]): string[] {
  const ids = headers.join(' ').matchAll(/(?<![^\s<>,])([\w.-]{1,100})@/g);
  return [...new Set([...ids].map(([, id]) => id!.toLowerCase()))].slice(0, MOST_IN_THREAD);
}

/** PostgreSQL stores neither a NUL nor half a character, and a mark of direction can disguise a name. */
function storable(text: string): string {
  const visible = text.replace(/\r\n?/g, '\n').replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, '');
  return Buffer.from(visible).toString();
}

function line(text: string, most: number): string {
  return storable(text.slice(0, most)).replace(/\s+/g, ' ').trim();
}
