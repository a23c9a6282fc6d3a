import { CHARACTERISTICS, type StationField } from '../../../../domain/stations/characteristics';
import { WORDS } from '../../../../platform/wording/words';
import type { Language } from '../../../../domain/procedure/language';
import { LAST_CODE_GROUP } from '../../../../domain/stations/bands';
import { type StationColumn, stationColumns } from '../station-columns';
import type { Column, EntryRule } from '../table';
import { type WorkbookFormat, WORKBOOKS } from '../workbooks';

/** Only what is quicker to pick than to type. The import checks the rest, and says why. */
function choicesOf(field: StationField): readonly string[] | undefined {
  if (field === 'codeGroup')
    return Array.from({ length: LAST_CODE_GROUP.FDD + 1 }, (_, group) => String(group));
  const row = CHARACTERISTICS[field];
  return row.kind === 'choice' ? row.choices : undefined;
}

function helpOf(field: StationColumn['field'], language: Language): string {
  return field === 'operator'
    ? WORDS[language].files.template.operatorHelp
    : CHARACTERISTICS[field].columnHelp[language];
}

function helpColumns(language: Language): Column<StationColumn>[] {
  const words = WORDS[language].files.template;
  const example = ({ field, kind }: StationColumn): string => {
    const text = field === 'operator' ? '' : String(CHARACTERISTICS[field].example ?? '');
    return kind === 'number' && language !== 'en' ? text.replace('.', ',') : text;
  };
  const required = ({ field }: StationColumn): string =>
    field === 'operator' || CHARACTERISTICS[field].optional ? words.no : words.yes;
  return [
    { header: words.column, kind: 'text', width: 30, cellOf: ({ header }) => header },
    { header: words.required, kind: 'text', width: 13, cellOf: required },
    {
      header: words.what,
      kind: 'text',
      width: 86,
      cellOf: ({ field }) => helpOf(field, language),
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
    const choices = field === 'operator' ? operators : choicesOf(field);
    const rule: EntryRule = { help: helpOf(field, language), choices };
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
