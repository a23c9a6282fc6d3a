import { onOneLine, paperLabel } from '../../../platform/wording/words';
import { CHARACTERISTICS, decimal } from '../../../platform/wording/characteristics';
import { characteristicsTable, heading } from '../../../platform/pdf/blocks';
import type { Cell, Paper } from '../../../platform/pdf/paper';
import { TEXT, type TextStyle } from '../../../platform/pdf/styles';
import type { Entry } from '../writing/entry';

const COLUMNS: [header: string, valueOf: (entry: Entry) => string | number | null][] = [
  [onOneLine(paperLabel('shortReference')), ({ reference }) => reference],
  ['a) MHz', ({ station }) => station.frequencyMhz],
  ['b)', ({ station }) => station.name],
  ['c)', ({ station }) => station.country],
  ['d) °N', ({ station }) => station.latitude],
  ['d) °E', ({ station }) => station.longitude],
  ['e) m', ({ station }) => station.effectiveHeightM],
  ['f)', ({ station }) => station.polarisation],
  ['g) °', ({ station }) => station.azimuthDeg],
  ['h) H, V', ({ station }) => `${station.horizontalPattern}, ${station.verticalPattern}`],
  ['i) dBW', ({ station }) => station.erpDbw],
  ['j) km', ({ station }) => station.coverageRadiusKm],
  ['k)', ({ station }) => station.serviceDate],
  ['l)', ({ station }) => station.codeGroup],
  ['m) °', ({ station }) => station.tiltDeg],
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
  const legend = CHARACTERISTICS.map(({ letter, label }) => `${letter})\u00a0${onOneLine(label)}`);
  paper.flow(legend.join('   '), TEXT.note);
  paper.space(6);
  const lines = entries.map(textsOf);
  const widths = widthsOf(paper, lines);
  const cellsOf = (texts: string[], style: TextStyle): Cell[] =>
    texts.map((text, at) => ({ runs: [[text, style]], share: widths[at] }));
  const header = (): void => paper.row(cellsOf(TITLES, TITLE_STYLE), { rule: true });
  header();
  for (const texts of lines) paper.row(cellsOf(texts, TEXT.dense), { rule: true, header });
}
