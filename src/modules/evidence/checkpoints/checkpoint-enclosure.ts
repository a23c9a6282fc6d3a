import { buffer } from 'node:stream/consumers';
import type { Sql } from '../../../platform/database/sql';
import type { DocumentFile } from '../../../platform/files/file';
import type { Statement } from './journal';
import { JOURNAL_TYPE, journalFilename, writeJournal } from './journal-file';
import { statementsUpTo, storedJournal } from './stored-checkpoints';

const MAX_BYTES = 2_000_000;
const STATEMENT_BYTES = 700;
const HEAD_BYTES = 95;

/**
 * A checkpoint for a mail, with as many of those before it as fit: the more heads the Administrations
 * hold themselves, the more rewritten requests they can name without the host's help.
 */
export async function checkpointEnclosure(sql: Sql, number: number): Promise<DocumentFile> {
  const statements = await statementsUpTo(sql, number);
  const last = statements.at(-1)!;
  const fitting: Statement[] = [];
  let bytes = 0;
  for (const statement of statements.toReversed()) {
    bytes += STATEMENT_BYTES + statement.heads * HEAD_BYTES;
    if (bytes > MAX_BYTES) break;
    fitting.unshift(statement);
  }
  const journal = fitting.length > 0 ? storedJournal(sql, fitting) : [last];
  return {
    filename: journalFilename(last),
    type: JOURNAL_TYPE,
    body: await buffer(writeJournal(journal)),
  };
}
