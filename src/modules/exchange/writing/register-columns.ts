import { WORDS } from '../../../platform/wording/words';
import type { Entry } from './entry';
import { stationColumns, type Wording } from './station-columns';
import type { CellKind, Column } from './table';

type RegisterField = Exclude<keyof Entry, 'station' | 'operator' | 'asOn' | 'clearanceToday'>;

const LOOKS: Record<RegisterField, [kind: CellKind, width: number]> = {
  reference: ['text', 19],
  status: ['text', 26],
  requester: ['text', 17],
  lodgedOn: ['day', 13],
  lastDay: ['day', 13],
  decidedOn: ['day', 13],
  outcomeText: ['text', 40],
  inServiceFrom: ['day', 13],
  replaces: ['text', 19],
  neighbourReference: ['text', 20],
  clearance: ['text', 28],
  holds: ['text', 20],
  supersededBy: ['text', 19],
  inServiceUntil: ['day', 13],
};

function columnOf(field: RegisterField, wording: Wording): Column<Entry> {
  const [kind, width] = LOOKS[field];
  if (wording === 'fields') return { header: field, kind, width, cellOf: (entry) => entry[field] };
  const cellOf: Column<Entry>['cellOf'] = (entry) => {
    if (field === 'status') return WORDS[wording].names.statuses[entry.status];
    return field === 'clearance' ? WORDS[wording].names.clearances[entry.clearance] : entry[field];
  };
  return { header: WORDS[wording].files.register.columns[field], kind, width, cellOf };
}

/** The reference and status, the station as an import reads it, then the rest of the register. */
export function registerColumns(wording: Wording): Column<Entry>[] {
  const own = Object.keys(LOOKS).map((field) => columnOf(field as RegisterField, wording));
  return own.toSpliced(2, 0, ...stationColumns(wording));
}

/** A past day's clearance must not be read as today's, so each row gives its day and both. */
export function assignmentColumns(wording: Wording): Column<Entry>[] {
  const words = wording === 'fields' ? undefined : WORDS[wording];
  const columns = registerColumns(wording);
  const at = columns.findIndex(({ header }) => header === columnOf('clearance', wording).header);
  const headerOf = (
    field: 'asOn' | 'clearanceThen' | 'clearanceToday',
    plain: string = field,
  ): string => words?.files.register.columns[field] ?? plain;
  return columns.toSpliced(
    at,
    1,
    { header: headerOf('asOn'), kind: 'day', width: 13, cellOf: ({ asOn }) => asOn! },
    { ...columns[at]!, header: headerOf('clearanceThen', 'clearance') },
    {
      ...columns[at]!,
      header: headerOf('clearanceToday'),
      cellOf: ({ clearanceToday }) => words?.names.clearances[clearanceToday!] ?? clearanceToday!,
    },
  );
}
