import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { dayOf } from '../../../domain/procedure/calendar';
import { RESPONSES } from '../../../domain/procedure/events';
import type { Dossier } from '../../requests/history/dossier';
import { listRequestIds } from '../../requests/reading/list-requests';
import { loadSurroundings } from '../../requests/reading/load-surroundings';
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
  const isWanted = ({ requester, status }: Entry): boolean =>
    filters.contents !== 'answers' ||
    (requester !== caller.administration && RESPONSES.some((response) => response === status));

  const today = dayOf(now);
  for await (const dossiers of pagesOfDossiers(sql, caller, filters, now)) {
    const surroundings = await loadSurroundings(sql, dossiers, now);
    const entries = dossiers.map((dossier, index) => ({
      ...entryOf(dossier, today, surroundings[index]!),
      // Operators go by today's names, which are those that an import knows.
      operator: surroundings[index]!.operator,
    }));
    yield entries.filter(isWanted);
  }
}
