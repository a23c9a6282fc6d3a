import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { filenameIn } from '../../../platform/pdf/imprint';
import {
  CHECKPOINT_FORMAT,
  type Head,
  headLines,
  HEADS_PER_PAGE,
  type Journal,
  type Statement,
} from './journal';

/** JSON Lines, so that a million heads are written and read without being held. */
export const JOURNAL_TYPE = 'text/plain; charset=utf-8';

const MAX_INTEGER = 2 ** 31 - 1;

export class UnreadableJournal extends Error {}

export function journalFilename(statement: Statement): string {
  return filenameIn(statement, `checkpoint-${statement.day}.jsonl`);
}

export async function* writeJournal(journal: Journal | Statement[]): AsyncGenerator<Buffer> {
  for await (const part of journal) {
    yield Buffer.from(Array.isArray(part) ? headLines(part) : `${JSON.stringify(part)}\n`);
  }
}

function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_INTEGER;
}

function isHead(value: unknown): value is Head {
  if (!Array.isArray(value) || value.length !== 3) return false;
  const isWord = (text: unknown): boolean => typeof text === 'string' && /^[\w-]+$/.test(text);
  return isWord(value[0]) && isCount(value[1]) && isWord(value[2]);
}

/** Its signature vouches for the other fields. */
function isStatement(value: unknown): value is Statement {
  const statement = value as Partial<Statement> | null | undefined;
  return statement?.format === CHECKPOINT_FORMAT && isCount(statement.number);
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Takes the line endings and the byte order mark that a mail program may have added. */
export async function* readJournal(path: string): Journal {
  let heads: Head[] = [];
  let number = 0;
  let begun = false;
  for await (const line of createInterface({
    input: createReadStream(path),
    crlfDelay: Infinity,
  })) {
    number++;
    if (line.trim() === '') continue;
    const value = parse(line.trim());
    if (begun && isHead(value)) {
      if (heads.push(value) === HEADS_PER_PAGE) yield heads.splice(0);
    } else if (isStatement(value)) {
      if (heads.length > 0) yield heads;
      [heads, begun] = [[], true];
      yield value;
    } else {
      throw new UnreadableJournal(
        `line ${number} is not part of a checkpoint (${CHECKPOINT_FORMAT}).`,
      );
    }
  }
  if (!begun) throw new UnreadableJournal('the file is empty.');
  if (heads.length > 0) yield heads;
}
