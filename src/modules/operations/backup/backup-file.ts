import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { Problem } from '../../../platform/problems/problem';

export const FORMAT = 'bidasoa-backup-1';

/** A backup is gzipped JSON, one entry a line, and last `{sha256}` of all the lines before. */
export type Entry = Header | { table: string; columns: string[] } | { rows: Row[] } | Sequence;

/** A row of the table last named, each value in PostgreSQL's text form. */
export type Row = (string | null)[];

export type Sequence = { sequence: string; value: string };

export interface Header {
  format: typeof FORMAT;
  version: string;
  takenAt: string;
  migrations: string[];
}

async function* linesOf(entries: AsyncIterable<Entry>): AsyncGenerator<string> {
  const digest = createHash('sha256');
  for await (const entry of entries) {
    const line = JSON.stringify(entry);
    digest.update(line);
    yield `${line}\n`;
  }
  yield `${JSON.stringify({ sha256: digest.digest('hex') })}\n`;
}

/** A new name is on disk only once its folder is. Not every system can sync a folder. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** The file appears whole and on disk, or an earlier one of that name stays as it was. */
export async function writeBackup(file: string, entries: AsyncIterable<Entry>): Promise<void> {
  const target = await realpath(file).catch(() => file);
  const draft = `${target}.${process.pid}.partial`;
  try {
    const existing = await stat(target).catch(() => undefined);
    if (existing && !existing.isFile())
      throw new Problem(400, 'bad-file', `${file} is not a file.`);
    const output = await open(draft, 'wx', 0o600);
    await pipeline(linesOf(entries), createGzip({ level: 3 }), async (chunks) => {
      for await (const chunk of chunks) await output.appendFile(chunk);
      await output.sync();
    }).finally(() => output.close());
    await rename(draft, target);
    await syncFolder(dirname(target));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { syscall = '', message } = error as NodeJS.ErrnoException;
    if (!['open', 'write', 'fsync', 'rename'].includes(syscall)) throw error;
    throw new Problem(400, 'bad-file', `Cannot write ${file}: ${message.split(',')[0]}.`);
  }
}

/** Not readline, which reads a thousand lines ahead, and a line here may hold a whole attachment. */
async function* linesIn(file: string): AsyncGenerator<string> {
  const text = createGunzip({ chunkSize: 1 << 18 }).setEncoding('utf8');
  // The loop below is given any error of either stream.
  pipeline(createReadStream(file), text).catch(() => undefined);
  let unfinished = '';
  for await (const chunk of text) {
    const lines = (chunk as string).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    yield* lines;
  }
  if (unfinished) yield unfinished;
}

/** The two that a copy most often has, which zlib words for programmers. */
const GZIP_FAULTS: Record<string, string> = {
  'incorrect header check': 'it is not gzipped. If it was unpacked on the way, gzip it again',
  'unexpected end of file': 'it is cut short',
};

/** Throws at the end if the file is not whole, so act on the entries only in a transaction. */
export async function* readBackup(file: string): AsyncGenerator<Entry> {
  const digest = createHash('sha256');
  let [started, whole] = [false, false];
  try {
    for await (const line of linesIn(file)) {
      const entry = JSON.parse(line);
      if (!started && entry?.format !== FORMAT) throw new Error('unknown format');
      started = true;
      whole = 'sha256' in entry && entry.sha256 === digest.copy().digest('hex');
      digest.update(line);
      if (!('sha256' in entry)) yield entry;
    }
    if (!whole) throw new Error('its digest is missing or wrong');
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (syscall)
      throw new Problem(400, 'bad-file', `Cannot read ${file}: ${message.split(',')[0]}.`);
    const cause =
      error instanceof SyntaxError ? 'a line is not JSON' : (GZIP_FAULTS[message] ?? message);
    throw new Problem(400, 'damaged-backup', `${file} is damaged or is not a backup: ${cause}.`);
  }
}

/** Reads the file to its end. */
export async function checkBackup(file: string): Promise<Header> {
  let header: Entry | undefined;
  for await (const entry of readBackup(file)) header ??= entry;
  return header as Header;
}
