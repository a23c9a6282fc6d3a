import type { Language } from '../../../procedure/language';
import { COUNTRIES } from '../../../procedure/parties';
import { LAST_CODE_GROUP } from '../../../stations/bands';
import { POLARISATIONS } from '../../../stations/station';
import { type StationColumn, stationColumns } from '../station-columns';
import type { Column, EntryRule } from '../table';
import { type WorkbookFormat, WORKBOOKS } from '../workbooks';
import { FIELD_HELP } from './field-help';

const WORDS = {
  fr: {
    stations: 'Stations',
    help: 'Aide',
    column: 'Colonne',
    required: 'Obligatoire',
    yes: 'oui',
    no: 'non',
    what: 'À saisir',
    example: 'Exemple',
  },
  es: {
    stations: 'Estaciones',
    help: 'Ayuda',
    column: 'Columna',
    required: 'Obligatoria',
    yes: 'sí',
    no: 'no',
    what: 'Qué escribir',
    example: 'Ejemplo',
  },
  en: {
    stations: 'Stations',
    help: 'Help',
    column: 'Column',
    required: 'Required',
    yes: 'yes',
    no: 'no',
    what: 'What to enter',
    example: 'Example',
  },
} satisfies Record<Language, object>;

/** Only what is quicker to pick than to type. The import checks the rest, and says why. */
const CHOICES: Partial<Record<StationColumn['field'], readonly string[]>> = {
  country: COUNTRIES,
  polarisation: POLARISATIONS,
  codeGroup: Array.from({ length: LAST_CODE_GROUP.FDD + 1 }, (_, group) => String(group)),
};

function helpColumns(language: Language): Column<StationColumn>[] {
  const words = WORDS[language];
  const example = ({ field, kind }: StationColumn): string =>
    kind === 'number' && language !== 'en'
      ? FIELD_HELP[field].example.replace('.', ',')
      : FIELD_HELP[field].example;
  const required = ({ field }: StationColumn): string =>
    FIELD_HELP[field].optional ? words.no : words.yes;
  return [
    { header: words.column, kind: 'text', width: 30, cellOf: ({ header }) => header },
    { header: words.required, kind: 'text', width: 13, cellOf: required },
    {
      header: words.what,
      kind: 'text',
      width: 86,
      cellOf: ({ field }) => FIELD_HELP[field].help[language],
    },
    { header: words.example, kind: 'text', width: 19, cellOf: example },
  ];
}

/** An empty sheet to fill in, and one of help. An example row would end up being lodged. */
export function writeTemplate(
  language: Language,
  operators: string[],
  format: WorkbookFormat = 'xlsx',
): AsyncGenerator<Uint8Array> {
  const columns = stationColumns(language);
  const toFill = columns.map(({ field, ...column }) => {
    const choices = field === 'operator' ? operators : CHOICES[field];
    const rule: EntryRule = { help: FIELD_HELP[field].help[language], choices };
    return { ...column, cellOf: () => null, rule };
  });
  return WORKBOOKS[format].write([
    { name: WORDS[language].stations, columns: toFill, pages: [] },
    { name: WORDS[language].help, columns: helpColumns(language), pages: [columns], prose: true },
  ]);
}
