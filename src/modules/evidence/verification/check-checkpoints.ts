import type { Sql, Transaction } from '../../../platform/database/sql';
import { digestOfStatement, type Head, type Statement } from '../checkpoints/journal';
import { findStatements, storedJournal } from '../checkpoints/stored-checkpoints';
import { readOrigin } from '../signing/origin';
import { THE_AGREEMENT } from './check-agreement';
import { checkBackdating, keepGivenHeads } from './check-backdating';
import {
  checkJournal,
  checkJournalFile,
  nameOf,
  type Reading,
  type Witness,
} from './check-journal';
import { counted, type Report } from './report';

// LIMIT 1 keeps these to index look-ups, where a plain join would scan both tables for each page.
const FIND_DISPUTED_HEADS = {
  name: 'find-disputed-heads',
  text: `
    SELECT h.reference, h.sequence, r.id IS NOT NULL AS "hasRequest", e.digest IS NOT NULL AS "hasEvent"
    FROM unnest($1::text[], $2::integer[], $3::text[]) AS h (reference, sequence, digest)
    LEFT JOIN LATERAL (SELECT id FROM requests WHERE reference = h.reference LIMIT 1) r ON true
    LEFT JOIN LATERAL (
      SELECT digest FROM events WHERE request_id = r.id AND sequence = h.sequence LIMIT 1) e ON true
    WHERE e.digest IS DISTINCT FROM h.digest`,
};

interface Disputed {
  reference: string;
  sequence: number;
  hasRequest: boolean;
  hasEvent: boolean;
}

function faultOf({ sequence, hasRequest, hasEvent }: Disputed, statement: Statement): string {
  const since = `since ${nameOf(statement)}.`;
  if (!hasRequest) return `the request has been removed ${since}`;
  if (!hasEvent) return `event ${sequence} has been removed ${since}`;
  return `its history up to event ${sequence} has been rewritten ${since}`;
}

async function agreementHeadCheck(
  sql: Sql,
  report: Report,
): Promise<(statement: Statement) => void> {
  const acts = await sql.query<{ sequence: number; digest: string }>(
    'SELECT sequence, digest FROM agreement_acts',
  );
  const actDigests = new Map(acts.map(({ sequence, digest }) => [sequence, digest]));
  // Each day's checkpoint repeats the head, and one fault is enough for it.
  const disputedActs = new Set<number>();
  return (statement) => {
    const { agreementActs: sequence, agreementDigest } = statement;
    const digest = actDigests.get(sequence) ?? null;
    if (digest === agreementDigest || disputedActs.has(sequence)) return;
    disputedActs.add(sequence);
    const fault = digest
      ? `its history up to act ${sequence} has been rewritten`
      : `act ${sequence} has been removed`;
    report.fail(THE_AGREEMENT, `${fault} since ${nameOf(statement)}.`);
  };
}

/** The stored checkpoints against the histories, then each file against both. */
export async function checkCheckpoints(
  sql: Transaction,
  files: string[],
  report: Report,
): Promise<void> {
  const statements = await findStatements(sql, {});
  const stored = new Map(
    statements.map((statement) => [statement.number, digestOfStatement(statement)]),
  );
  const checkAgreementHead = await agreementHeadCheck(sql, report);
  const isHeld = (statement: Statement): boolean =>
    stored.get(statement.number) === digestOfStatement(statement);

  const witness: Witness = {
    origin: await readOrigin(sql),
    checkStatement(statement, subject) {
      checkAgreementHead(statement);
      if (isHeld(statement)) return;
      const fault = stored.has(statement.number)
        ? 'holds another in its place'
        : 'no longer holds it';
      report.fail(subject, `the database ${fault}.`);
    },
    async checkHeads(heads: Head[], statement) {
      if (!isHeld(statement)) await keepGivenHeads(sql, statement.number, heads);
      const columns = [0, 1, 2].map((column) => heads.map((head) => head[column]));
      for (const disputed of await sql.query<Disputed>(FIND_DISPUTED_HEADS, columns)) {
        report.fail(disputed.reference, faultOf(disputed, statement));
      }
    },
  };

  const held = await checkJournal(storedJournal(sql, statements), witness, report);
  const latest = statements.at(-1);
  const [listed] = await sql.query<{ last: number | null }>(
    'SELECT max(checkpoint) AS last FROM checkpoint_heads',
  );
  if (listed!.last !== null && !stored.has(listed!.last)) {
    report.fail(`checkpoint ${listed!.last}`, 'it has been removed.');
  }
  report.notes.push(
    `${counted(statements.length, 'stored checkpoint')}${latest ? `, the last of ${latest.day}` : ''}.`,
  );

  const onlyGiven: Reading[] = [];
  for (const file of files) {
    for (const reading of await checkJournalFile(file, witness, report)) {
      // Of a checkpoint that the database holds, the list is read there and a file adds only its time.
      if (isHeld(reading.statement)) held.push({ ...reading, hasList: false });
      else onlyGiven.push(reading);
    }
  }
  await checkBackdating(sql, held, onlyGiven, report);
}
