import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../database/sql';
import { dayOf } from '../../procedure/calendar';
import { RESPONSES } from '../../procedure/events';
import type { Dossier } from '../../requests/history/dossier';
import { listRequestIds } from '../../requests/reading/list-requests';
import { loadDossiers } from '../../requests/storage/load-dossiers';
import { type Entry, entryOf } from '../writing/entry';
import type { ExportFilters } from './export.dto';

/** Many, because an order that has no index sorts the whole list again for each page of ids. */
const IDS_PER_PAGE = 5000;

/** Few, so that they die young: pages of 500 outlive a collection and double the process's size. */
const DOSSIERS_PER_PAGE = 100;

async function* pagesOfDossiers(
  sql: Sql,
  caller: Caller,
  filters: ExportFilters,
  now: Date,
): AsyncGenerator<Dossier[]> {
  let cursor: string | undefined;
  do {
    const page = await listRequestIds(
      sql,
      caller,
      { ...filters, limit: IDS_PER_PAGE, cursor },
      now,
    );
    for (let start = 0; start < page.items.length; start += DOSSIERS_PER_PAGE) {
      yield await loadDossiers(sql, page.items.slice(start, start + DOSSIERS_PER_PAGE));
    }
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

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
  for await (const dossiers of pagesOfDossiers(sql, caller, filters, now)) {
    const entries = dossiers.map((dossier) => ({
      ...entryOf(dossier, today),
      operator: names.get(dossier.particulars.operator?.id) ?? null,
    }));
    yield entries.filter(isWanted);
  }
}
