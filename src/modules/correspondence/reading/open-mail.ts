import { isUtf8 } from 'node:buffer';
import { Splitter } from '@zone-eu/mailsplit';
import iconv from 'iconv-lite';
import { type Attachment, type ParsedMail, simpleParser } from 'mailparser';
import { Problem } from '../../../platform/problems/problem';
import { decodeText } from '../../exchange/reading/bytes/decode-text';
import { kindOf } from './kind-of-mail';
import { type Fault, LIMITS } from './mail';

const OPTIONS = {
  skipHtmlToText: true,
  skipImageLinks: true,
  skipTextToHtml: true,
  keepCidLinks: true,
  keepDeliveryStatus: true,
  checksumAlgo: 'sha256',
  maxHeadSize: LIMITS.headerBytes,
  maxHtmlLengthToParse: 2 * LIMITS.characters,
};

export interface Opened {
  /** Its `text` is what is shown. */
  parsed: ParsedMail & { text: string };
  /** The text of its HTML, where that is only searched. */
  unshown: string;
}

/** An editor puts a byte order mark or blank lines before a saved mail, or writes it in UTF-16. */
export function asSent(bytes: Uint8Array): Buffer {
  let source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (/^(fffe|feff|..00..00|00..00)/.test(source.toString('hex', 0, 4)))
    source = Buffer.from(textIn(source));
  const start = source.toString('latin1', 0, 1000);
  source = source.subarray(/^(\xef\xbb\xbf)*\s*/.exec(start)![0].length);
  if (source.includes('\n')) return source;
  return Buffer.from(source.toString('latin1').replaceAll('\r', '\r\n'), 'latin1');
}

export async function limitPassedBy(source: Buffer): Promise<Fault | undefined> {
  const splitter = new Splitter({ maxHeadSize: LIMITS.headerBytes });
  splitter.end(source);
  let parts = 0;
  for await (const chunk of splitter) {
    if (chunk.type !== 'node') continue;
    if (++parts > LIMITS.parts) return 'too-many-parts';
    let depth = 0;
    for (let node = chunk; node.parentNode; node = node.parentNode) depth++;
    if (depth > LIMITS.depth) return 'nested-too-deep';
  }
  return undefined;
}

export async function open(source: Buffer): Promise<Opened> {
  let parsed = await simpleParser(source, OPTIONS);
  // Text that is not the UTF-8 it is taken for was written on Windows. Files stay as they came.
  if (
    !isUtf8(source) &&
    `${parsed.subject}${parsed.from?.text}${parsed.text}${parsed.html}`.includes('\ufffd')
  ) {
    const recoded = Buffer.from(iconv.decode(source, 'windows-1252'));
    parsed = { ...(await simpleParser(recoded, OPTIONS)), attachments: parsed.attachments };
  }
  const plain = parsed.text?.trim() ?? '';
  const hasAlternative = plain !== '' && /multipart\/alternative/i.test(source.toString('latin1'));
  const html = await textOfHtml(parsed.html || '').catch((error: unknown) => {
    if (!hasAlternative) throw error;
    return '';
  });
  // The two usually say the same. But the plain text may be a gateway's footer, or only say to read the HTML.
  const isSaidTwice = hasAlternative && plain.length > html.length / 3;
  const text = isSaidTwice ? plain : `${html}\n\n${plain}`.trim();
  return { parsed: { ...parsed, text }, unshown: isSaidTwice ? html : '' };
}

/** The mails that one forwards as files, and those that they do. One that cannot be read stays a file. */
export async function openEnclosed(parsed: ParsedMail): Promise<Map<Attachment, Opened>> {
  const opened = new Map<Attachment, Opened>();
  const files = kindOf(parsed).kind === 'ordinary' ? [...parsed.attachments] : [];
  let tries = 0;
  for (const file of files) {
    const isMail = file.contentType === 'message/rfc822' || /\.eml$/i.test(file.filename ?? '');
    if (!isMail || ++tries > LIMITS.enclosed) continue;
    const source = asSent(file.content);
    const one = await limitPassedBy(source)
      .then((fault) => (fault ? undefined : open(source)))
      .catch(() => undefined);
    if (!one?.parsed.from || files.length + one.parsed.attachments.length > LIMITS.parts) continue;
    opened.set(file, one);
    files.push(...one.parsed.attachments);
  }
  return opened;
}

export async function openHeader(source: Buffer): Promise<Opened> {
  const head = source.subarray(0, LIMITS.headerBytes / 2).toString('latin1');
  const lines = head.split(/\r?\n\r?\n/)[0]!.replace(/^content-.*(\r?\n[ \t].*)*\r?\n?/gim, '');
  const parse = (text: string): Promise<ParsedMail> =>
    simpleParser(Buffer.from(`${text}\r\n\r\n`, 'latin1'), OPTIONS);
  const parsed = await parse(lines).catch(() => parse(''));
  return { parsed: { ...parsed, text: '' }, unshown: '' };
}

/** By itself, the parser would run the cells of a table together, and a reference into the next figure. */
async function textOfHtml(html: string): Promise<string> {
  if (!html) return '';
  const spaced = html
    .replace(/;base64,[\w+/=]+/g, '')
    .replace(/<t[dh][\s>]/gi, ' $&')
    .replace(/<tr[\s>]/gi, '<br>$&');
  const parsed = await simpleParser(`Content-Type: text/html; charset=utf-8\r\n\r\n${spaced}`, {
    ...OPTIONS,
    skipHtmlToText: false,
  });
  if (parsed.textConversionError) throw parsed.textConversionError;
  return parsed.text ?? '';
}

export function textIn(content: Buffer): string {
  return unlessRefused(() => decodeText(content).text) ?? '';
}

export function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}
