import { createHash } from 'node:crypto';
import {
  digestOfStatement,
  type Head,
  headLines,
  type Journal,
  type Statement,
} from '../checkpoints/journal';
import { readJournal, UnreadableJournal } from '../checkpoints/journal-file';
import { isIntact } from '../signing/signature';
import { counted, type Report } from './report';

/** What a journal is held against: a database, or an archive. */
export interface Witness {
  checkStatement(statement: Statement, subject: string): void;
  checkHeads(heads: Head[], statement: Statement): Promise<void> | void;
}

export function nameOf({ number, day }: Statement): string {
  return `checkpoint ${number} of ${day}`;
}

class Section {
  readonly hash = createHash('sha256');
  heads = 0;

  constructor(
    readonly statement: Statement,
    readonly subject: string,
    readonly intact: boolean,
  ) {}
}

/** `file` names a journal that was given as one. Resolves to the number of checkpoints. */
export async function checkJournal(
  journal: Journal,
  witness: Witness,
  report: Report,
  file?: string,
): Promise<number> {
  let section: Section | undefined;
  let count = 0;

  const close = (): void => {
    // A mail leaves out a list of heads that is too long for it.
    if (!section?.intact || (file && section.heads === 0)) return;
    if (section.hash.digest('hex') !== section.statement.headsDigest) {
      report.fail(section.subject, 'its list of requests is not the one that was signed.');
    }
  };

  const open = (statement: Statement): Section => {
    const subject = file ? `${file}, ${nameOf(statement)}` : nameOf(statement);
    if (!isIntact(statement)) {
      report.fail(subject, 'its signature does not match: it has been changed.');
      return new Section(statement, subject, false);
    }
    report.signedBy(statement.publicKey);
    // A file may begin at any checkpoint; the database must hold them all.
    const expected = section
      ? digestOfStatement(section.statement)
      : file
        ? statement.previous
        : null;
    if (statement.previous !== expected) {
      report.fail(subject, 'the checkpoint before it has been changed or removed.');
    }
    witness.checkStatement(statement, subject);
    return new Section(statement, subject, true);
  };

  for await (const part of journal) {
    if (Array.isArray(part)) {
      section!.hash.update(headLines(part));
      section!.heads += part.length;
      if (section!.intact) await witness.checkHeads(part, section!.statement);
    } else {
      close();
      section = open(part);
      count++;
    }
  }
  close();
  return count;
}

export async function checkJournalFile(
  path: string,
  witness: Witness,
  report: Report,
): Promise<void> {
  try {
    const count = await checkJournal(readJournal(path), witness, report, path);
    report.notes.push(`${path}: ${counted(count, 'checkpoint')}.`);
  } catch (error) {
    if (!(error instanceof UnreadableJournal)) throw error;
    report.fail(path, error.message);
  }
}
