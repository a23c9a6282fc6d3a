import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../database/sql';
import { audienceOf } from '../history/audience';
import type { Dossier } from '../history/dossier';
import { deadlineRows, extensionRows, questionRows, requestRow, stateRow } from './project-rows';
import { noRows, type RowsToWrite, writeRows } from './write-rows';

/** A request before and after its new events. `before` is null for a lodging. */
export interface Change {
  before: Dossier | null;
  after: Dossier;
}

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
    const { before, after } = change;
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
    for (const event of after.events.slice(before?.events.length)) {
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

function changedRows<Row>(
  project: (dossier: Dossier) => Row[],
  before: Dossier | null,
  after: Dossier,
): Row[] {
  const stored = before ? project(before) : [];
  return project(after).filter((row, index) => !isDeepStrictEqual(row, stored[index]));
}

/** Only such a change can take a deadline, an extension or a question away. */
function annulsSomething({ before, after }: Change): boolean {
  return after.events
    .slice(before?.events.length)
    .some(({ type }) => type === 'set-aside' || type === 'struck-out');
}

async function clearDetails(tx: Transaction, ids: string[]): Promise<void> {
  for (const table of ['questions', 'extensions', 'deadlines']) {
    await tx.query(`DELETE FROM ${table} WHERE request_id = ANY ($1::uuid[])`, [ids]);
  }
}
