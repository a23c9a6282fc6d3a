import { WORDS } from '../../../../platform/wording/words';
import type { Language } from '../../../../domain/procedure/language';
import { COUNTRIES } from '../../../../domain/procedure/parties';
import { LAST_CODE_GROUP } from '../../../../domain/stations/bands';
import { POLARISATIONS } from '../../../../domain/stations/station';
import { type StationColumn, stationColumns } from '../station-columns';
import type { Column, EntryRule } from '../table';
import { type WorkbookFormat, WORKBOOKS } from '../workbooks';
import { FIELD_HELP } from './field-help';

/** Only what is quicker to pick than to type. The import checks the rest, and says why. */
const CHOICES: Partial<Record<StationColumn['field'], readonly string[]>> = {
  country: COUNTRIES,
  polarisation: POLARISATIONS,
  codeGroup: Array.from({ length: LAST_CODE_GROUP.FDD + 1 }, (_, group) => String(group)),
};

function helpColumns(language: Language): Column<StationColumn>[] {
  const words = WORDS[language].files.template;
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
    { name: WORDS[language].files.template.stations, columns: toFill, pages: [] },
    {
      name: WORDS[language].files.template.help,
      columns: helpColumns(language),
      pages: [columns],
      prose: true,
    },
  ]);
}
