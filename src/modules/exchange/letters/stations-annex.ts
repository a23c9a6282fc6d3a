import {
  ANNEX_FIELDS,
  CHARACTERISTICS,
  type StationField,
} from '../../../domain/stations/characteristics';
import { type Phrase, sideBySide } from '../../../platform/wording/phrase';
import { paperLabel } from '../../../platform/wording/words';
import { ANNEX_LINES, decimal } from '../../../platform/wording/characteristics';
import { characteristicsTable, heading } from '../../../platform/pdf/blocks';
import type { Cell, Paper } from '../../../platform/pdf/paper';
import { TEXT } from '../../../platform/pdf/styles';
import type { Entry } from '../writing/entry';

type AnnexColumn = [header: Phrase, valueOf: (entry: Entry) => string | number | null | undefined];

function columnsOf(field: StationField): AnnexColumn[] {
  const { letter, unit = '' } = CHARACTERISTICS[field];
  // The two patterns share a column.
  if (field === 'verticalPattern') return [];
  if (field === 'horizontalPattern')
    return [[`${letter}) H, V`, ({ station }) => `${station[field]}, ${station.verticalPattern}`]];
  const towards = field === 'latitude' ? 'N' : field === 'longitude' ? 'E' : '';
  return [[`${letter}) ${unit}${towards}`.trim(), ({ station }) => station[field]]];
}

const COLUMNS: AnnexColumn[] = [
  [sideBySide(paperLabel('shortReference')), ({ reference }) => reference],
  ...ANNEX_FIELDS.flatMap(columnsOf),
];

const TITLES = COLUMNS.map(([title]) => title);
const TITLE_STYLE = { ...TEXT.strong, size: TEXT.dense.size };
const NAME_COLUMN = TITLES.indexOf('b)');
const LEAST_NAME_WIDTH = 50;

function textsOf(entry: Entry): string[] {
  return COLUMNS.map(([, valueOf]) => {
    const value = valueOf(entry) ?? '–';
    return typeof value === 'number' ? decimal(value) : value;
  });
}

/** A number cut in two would read as another, so each column fits its values and names take the rest. */
function widthsOf(paper: Paper, lines: string[][]): number[] {
  const widths = TITLES.map((title, at) => {
    if (at === NAME_COLUMN) return 0;
    const values = lines.map((texts) => texts[at]!);
    return Math.max(paper.widthFor([title], TITLE_STYLE), paper.widthFor(values, TEXT.dense));
  });
  const rest = widths.reduce((room, width) => room - width, paper.roomFor(widths.length));
  widths[NAME_COLUMN] = Math.max(rest, LEAST_NAME_WIDTH);
  return widths;
}

/** The thirteen characteristics: a table for one station, a line each for several. */
export function stationsAnnex(paper: Paper, entries: Entry[]): void {
  if (entries.length === 1) {
    paper.keep(250);
    characteristicsTable(paper, entries[0]!.station);
    return;
  }
  paper.newPage('landscape');
  heading(paper, paperLabel('ofStations'));
  const legend = ANNEX_LINES.flatMap(({ letter, label }) =>
    sideBySide(label, `${letter})\u00a0`, '   '),
  );
  paper.flow(legend, TEXT.note);
  paper.space(6);
  const lines = entries.map(textsOf);
  const widths = widthsOf(paper, lines);
  const titles = TITLES.map((title, at): Cell => ({
    runs: [[title, TITLE_STYLE]],
    share: widths[at],
    heads: 'Column',
  }));
  const header = (): void => paper.row(titles, { rule: true });
  paper.tags.within('Table', () => {
    header();
    for (const texts of lines) {
      const cells = texts.map((text, at): Cell => ({
        runs: [[text, TEXT.dense]],
        share: widths[at],
        heads: at === 0 ? 'Row' : undefined,
      }));
      paper.row(cells, { rule: true, header });
    }
  });
}
