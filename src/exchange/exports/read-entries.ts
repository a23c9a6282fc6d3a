import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../database/sql';
import { dayOf } from '../../procedure/calendar';
import { RESPONSES } from '../../procedure/events';
import { pagesOfRequests } from '../../requests/reading/list-requests';
import { type Entry, entryOf } from '../writing/entry';
import type { ExportFilters } from './export.dto';

/** The list that the caller sees with these filters. No connection is held between pages. */
export async function* readEntries(
  sql: Sql,
  caller: Caller,
  filters: ExportFilters,
  now: Date,
): AsyncGenerator<Entry[]> {
  // Operators go by today's names, which are those that an import knows.
  const operators = await sql.query<{ id: string; name: string }>('SELECT id, name FROM operators');
  const names = new Map<string | undefined, string>(operators.map(({ id, name }) => [id, name]));
  const isWanted = ({ requester, status }: Entry): boolean =>
    filters.contents !== 'answers' ||
    (requester !== caller.administration && RESPONSES.some((response) => response === status));

  const today = dayOf(now);
  for await (const dossiers of pagesOfRequests(sql, caller, filters, now)) {
    const entries = dossiers.map((dossier) => ({
      ...entryOf(dossier, today),
      operator: names.get(dossier.particulars.operator?.id) ?? null,
    }));
    yield entries.filter(isWanted);
  }
}
