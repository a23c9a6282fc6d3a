import { createHash } from 'node:crypto';
import {
  digestOfStatement,
  type Head,
  headLines,
  IN_FLIGHT_MS,
  type Journal,
  type Statement,
} from '../checkpoints/journal';
import { readJournal, UnreadableJournal } from '../checkpoints/journal-file';
import { isIntact, type Origin } from '../signing/signature';
import { counted, type Report } from './report';

/** What a journal is held against: a database, or an archive. */
export interface Witness {
  origin: Origin;
  checkStatement(statement: Statement, subject: string): void;
  checkHeads(heads: Head[], statement: Statement): Promise<void> | void;
}

/** A checkpoint of the witness's installation, whose signature holds. */
export interface Reading {
  statement: Statement;
  /** Whether its whole list of requests came with it. */
  hasList: boolean;
  /** False if the clock may rightly have gone back since, so that its time proves nothing. */
  isOnTime: boolean;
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
    /** Undefined if nothing can be concluded from it. */
    readonly reading?: Reading,
  ) {}
}

/**
 * A sandbox's clock may go back until there is a request. A real clock shows that it ran ahead by
 * a checkpoint that lies in the future, or that an earlier one follows. Only the same journal can
 * show the latter, so the host cannot disown a checkpoint that the other side has kept.
 */
function discountWrongClocks(readings: Reading[], report: Report, file?: string): void {
  let earliestSince = Date.now() + IN_FLIGHT_MS;
  for (const reading of readings.toReversed()) {
    const { sandbox, requests, madeAt } = reading.statement;
    reading.isOnTime = sandbox ? requests > 0 : Date.parse(madeAt) <= earliestSince;
    earliestSince = Math.min(earliestSince, Date.parse(madeAt));
    if (reading.isOnTime || sandbox) continue;
    report.notes.push(
      `${subjectOf(reading.statement, file)}: the clock ran ahead or has been put back, so no event is held against its date.`,
    );
  }
}

function subjectOf(statement: Statement, file?: string): string {
  return file ? `${file}, ${nameOf(statement)}` : nameOf(statement);
}

/** No database changes its kind, so one fault is enough for all the checkpoints that disagree. */
function checkSandboxFlag(
  readings: Reading[],
  origin: Origin,
  report: Report,
  file?: string,
): void {
  const { statement } = readings.find((one) => one.statement.sandbox !== origin.sandbox) ?? {};
  if (!statement) return;
  const fault = statement.sandbox
    ? 'it was signed for a sandbox, and the sandbox flag has been cleared.'
    : 'it was signed for a real register, and the sandbox flag has been set.';
  report.fail(subjectOf(statement, file), fault);
}

/** `file` names a journal that was given as one. */
export async function checkJournal(
  journal: Journal,
  witness: Witness,
  report: Report,
  file?: string,
): Promise<Reading[]> {
  let section: Section | undefined;
  const readings: Reading[] = [];

  const close = (): void => {
    if (!section?.reading) return;
    section.reading.hasList = section.hash.digest('hex') === section.statement.headsDigest;
    readings.push(section.reading);
    // A mail leaves out a list of heads that is too long for it.
    if (!section.reading.hasList && !(file && section.heads === 0)) {
      report.fail(section.subject, 'its list of requests is not the one that was signed.');
    }
  };

  const open = (statement: Statement): Section => {
    const subject = subjectOf(statement, file);
    if (!isIntact(statement)) {
      report.fail(subject, 'its signature does not match: it has been changed.');
      return new Section(statement, subject);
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
    if (statement.installation !== witness.origin.installation) {
      report.fail(subject, 'it was signed for another installation.');
      return new Section(statement, subject);
    }
    witness.checkStatement(statement, subject);
    return new Section(statement, subject, { statement, hasList: false, isOnTime: true });
  };

  for await (const part of journal) {
    if (Array.isArray(part)) {
      section!.hash.update(headLines(part));
      section!.heads += part.length;
      if (section!.reading) await witness.checkHeads(part, section!.statement);
    } else {
      close();
      section = open(part);
    }
  }
  close();
  checkSandboxFlag(readings, witness.origin, report, file);
  discountWrongClocks(readings, report, file);
  return readings;
}

export async function checkJournalFile(
  path: string,
  witness: Witness,
  report: Report,
): Promise<Reading[]> {
  try {
    const readings = await checkJournal(readJournal(path), witness, report, path);
    report.notes.push(`${path}: ${counted(readings.length, 'checkpoint')}.`);
    return readings;
  } catch (error) {
    if (!(error instanceof UnreadableJournal)) throw error;
    report.fail(path, error.message);
    return [];
  }
}
