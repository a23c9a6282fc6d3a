import {
  CHARACTERISTICS,
  STATION_FIELDS,
  type StationField,
} from '../../../domain/stations/characteristics';
import { COLUMN_HEADERS } from '../reading/columns';
import type { Language } from '../../../domain/procedure/language';
import type { Station } from '../../../domain/stations/station';
import type { Column } from './table';

/** The API's field names, for scripts, or the words of one language. */
export type Wording = Language | 'fields';

type WithStation = { station: Station; operator: string | null };

export type StationColumn = Column<WithStation> & { field: StationField | 'operator' };

/** The columns that an import reads back: the operator, then the characteristics. */
export function stationColumns(wording: Wording): StationColumn[] {
  const header = (field: StationColumn['field']): string =>
    wording === 'fields' ? field : COLUMN_HEADERS[field][wording];
  return [
    {
      field: 'operator',
      header: header('operator'),
      kind: 'text',
      width: 20,
      cellOf: ({ operator }) => operator,
    },
    ...STATION_FIELDS.map((field): StationColumn => {
      const { kind: value, columnWidth: width } = CHARACTERISTICS[field];
      const kind = value === 'number' || value === 'day' ? value : 'text';
      return { field, header: header(field), kind, width, cellOf: ({ station }) => station[field] };
    }),
  ];
}
