import { COLUMN_HEADERS, STATION_FIELDS, type StationField } from '../reading/columns';
import type { Language } from '../../../domain/procedure/language';
import type { Station } from '../../../domain/stations/station';
import type { CellKind, Column } from './table';

/** The API's field names, for scripts, or the words of one language. */
export type Wording = Language | 'fields';

const LOOKS: Record<StationField, [kind: CellKind, width: number]> = {
  frequencyMhz: ['number', 13],
  name: ['text', 34],
  country: ['text', 10],
  latitude: ['number', 12],
  longitude: ['number', 12],
  effectiveHeightM: ['number', 13],
  polarisation: ['text', 15],
  azimuthDeg: ['number', 11],
  horizontalPattern: ['text', 14],
  verticalPattern: ['text', 14],
  erpDbw: ['number', 10],
  coverageRadiusKm: ['number', 14],
  serviceDate: ['day', 15],
  codeGroup: ['number', 12],
  tiltDeg: ['number', 13],
  antennaHeightM: ['number', 15],
  emission: ['text', 14],
  remarks: ['text', 40],
};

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
      const [kind, width] = LOOKS[field];
      return { field, header: header(field), kind, width, cellOf: ({ station }) => station[field] };
    }),
  ];
}
