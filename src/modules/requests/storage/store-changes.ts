import type { Transaction } from '../../../platform/database/sql';
import { audienceOf } from '../history/audience';
import type { Dossier } from '../history/dossier';
import type { Outline } from '../history/outline';
import type { RecordedEvent } from '../history/recorded-event';
import { deadlineRows, extensionRows, questionRows, requestRow, stateRow } from './project-rows';
import { noRows, type RowsToWrite, writeRows } from './write-rows';

/** A request before and after the events that are added to it. `before` is null for a lodging. */
export type Change = { added: readonly RecordedEvent[] } & (
  { before: null; after: Dossier } | { before: Outline; after: Outline }
);

/** The one place where a request is written: its events, its current rows and its notices. */
export async function storeChanges(tx: Transaction, changes: readonly Change[]): Promise<void> {
  const rebuilt = changes.filter(annulsSomething);
  if (rebuilt.length > 0)
    await clearDetails(
      tx,
      rebuilt.map(({ after }) => after.id),
    );
  await writeRows(tx, rowsToWrite(changes));
}

export function rowsToWrite(changes: readonly Change[]): RowsToWrite {
  const rows = noRows();
  for (const change of changes) {
    const { before, after, added } = change;
    const { id: requestId, particulars } = after;
    if (!before) {
      rows.requests.push(requestRow(after));
      rows.screenings.push({ requestId });
    }
    const stored = annulsSomething(change) ? null : before;
    rows.states.push(stateRow(after));
    rows.deadlines.push(...changedRows(deadlineRows, stored, after));
    rows.extensions.push(...changedRows(extensionRows, stored, after));
    rows.questions.push(...changedRows(questionRows, stored, after));
    for (const event of added) {
      rows.events.push(event);
      rows.notices.push({
        requestId,
        sequence: event.sequence,
        batchId: particulars.batchId,
        ...audienceOf(event, after),
      });
    }
  }
  return rows;
}

function changedRows<Row extends object>(
  project: (outline: Outline) => Row[],
  before: Outline | null,
  after: Outline,
): Row[] {
  const stored = before ? project(before) : [];
  return project(after).filter((row, index) => !isSameRow(row, stored[index]));
}

function isSameRow<Row extends object>(row: Row, other: Row | undefined): boolean {
  if (!other) return false;
  // A date's value is its instant.
  for (const key in row) if (row[key]?.valueOf() !== other[key]?.valueOf()) return false;
  return true;
}

/** Only such a change can take a deadline, an extension or a question away. */
function annulsSomething({ added }: Change): boolean {
  return added.some(({ type }) => type === 'set-aside' || type === 'struck-out');
}

async function clearDetails(tx: Transaction, ids: string[]): Promise<void> {
  for (const table of ['questions', 'extensions', 'deadlines']) {
    await tx.query(`DELETE FROM ${table} WHERE request_id = ANY ($1::uuid[])`, [ids]);
  }
}
