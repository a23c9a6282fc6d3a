import { CLEARANCE_WORDS, STATUS_WORDS } from '../../../platform/wording/vocabulary';
import type { Language } from '../../../domain/procedure/language';
import { COLUMN_HEADERS } from '../reading/columns';
import type { Entry } from './entry';
import { stationColumns, type Wording } from './station-columns';
import type { CellKind, Column } from './table';

type RegisterField = Exclude<keyof Entry, 'station' | 'operator'>;

type Description = [kind: CellKind, width: number, headers: Record<Language, string>];

const DESCRIPTIONS: Record<RegisterField, Description> = {
  reference: ['text', 19, COLUMN_HEADERS.reference],
  status: ['text', 26, { fr: 'État', es: 'Estado', en: 'Status' }],
  requester: [
    'text',
    17,
    { fr: 'Administration requérante', es: 'Administración solicitante', en: 'Requester' },
  ],
  lodgedOn: ['day', 13, { fr: 'Déposée le', es: 'Presentada el', en: 'Lodged on' }],
  lastDay: ['day', 13, { fr: 'Dernier jour du délai', es: 'Último día del plazo', en: 'Last day' }],
  decidedOn: ['day', 13, { fr: 'Close le', es: 'Cerrada el', en: 'Closed on' }],
  outcomeText: [
    'text',
    40,
    { fr: 'Conditions ou motif', es: 'Condiciones o motivo', en: 'Conditions or reason' },
  ],
  inServiceFrom: [
    'day',
    13,
    { fr: 'En service depuis', es: 'En servicio desde', en: 'On air since' },
  ],
  replaces: ['text', 19, { fr: 'Remplace', es: 'Sustituye a', en: 'Replaces' }],
  neighbourReference: [
    'text',
    20,
    { fr: 'Référence du voisin', es: 'Referencia del vecino', en: 'Neighbour’s reference' },
  ],
  clearance: ['text', 28, { fr: 'Feu vert', es: 'Luz verde', en: 'Clearance' }],
  holds: ['text', 20, { fr: 'Suspens', es: 'Suspensiones', en: 'Holds' }],
  supersededBy: ['text', 19, { fr: 'Remplacée par', es: 'Sustituida por', en: 'Superseded by' }],
};

function columnOf(field: RegisterField, wording: Wording): Column<Entry> {
  const [kind, width, headers] = DESCRIPTIONS[field];
  if (wording === 'fields') return { header: field, kind, width, cellOf: (entry) => entry[field] };
  const cellOf: Column<Entry>['cellOf'] = (entry) => {
    if (field === 'status') return STATUS_WORDS[entry.status][wording];
    return field === 'clearance' ? CLEARANCE_WORDS[entry.clearance][wording] : entry[field];
  };
  return { header: headers[wording], kind, width, cellOf };
}

/** The reference and status, the station as an import reads it, then the rest of the register. */
export function registerColumns(wording: Wording): Column<Entry>[] {
  const own = Object.keys(DESCRIPTIONS).map((field) => columnOf(field as RegisterField, wording));
  return own.toSpliced(2, 0, ...stationColumns(wording));
}
