import { CHARACTERISTICS, decimal } from '../../documents/characteristics';
import { characteristicsTable, heading } from '../../documents/pdf/blocks';
import type { Cell, Paper } from '../../documents/pdf/paper';
import { TEXT, type TextStyle } from '../../documents/pdf/styles';
import type { Entry } from '../writing/entry';

const COLUMNS: [
  header: string,
  share: number,
  valueOf: (entry: Entry) => string | number | null,
][] = [
  ['Réf. / Ref.', 70, ({ reference }) => reference],
  ['a) MHz', 34, ({ station }) => station.frequencyMhz],
  ['b)', 110, ({ station }) => station.name],
  ['c)', 13, ({ station }) => station.country],
  ['d) °N', 40, ({ station }) => station.latitude],
  ['d) °E', 40, ({ station }) => station.longitude],
  ['e) m', 24, ({ station }) => station.effectiveHeightM],
  ['f)', 13, ({ station }) => station.polarisation],
  ['g) °', 22, ({ station }) => station.azimuthDeg],
  ['h) H, V', 74, ({ station }) => `${station.horizontalPattern}, ${station.verticalPattern}`],
  ['i) dBW', 28, ({ station }) => station.erpDbw],
  ['j) km', 22, ({ station }) => station.coverageRadiusKm],
  ['k)', 44, ({ station }) => station.serviceDate],
  ['l)', 12, ({ station }) => station.codeGroup],
  ['m) °', 20, ({ station }) => station.tiltDeg],
];

function cellsOf(texts: string[], style: TextStyle): Cell[] {
  return texts.map((text, at) => ({ runs: [[text, style]], share: COLUMNS[at]![1] }));
}

/** The thirteen characteristics: a table for one station, a line each for several. */
export function stationsAnnex(paper: Paper, entries: Entry[]): void {
  if (entries.length === 1) {
    paper.keep(250);
    characteristicsTable(paper, entries[0]!.station);
    return;
  }
  paper.newPage('landscape');
  heading(paper, {
    fr: 'Caractéristiques des stations (annexe 3)',
    es: 'Características de las estaciones (anexo 3)',
  });
  const legend = CHARACTERISTICS.map(
    ({ letter, label }) => `${letter})\u00a0${label.fr} / ${label.es}`,
  );
  paper.flow(legend.join('   '), TEXT.note);
  paper.space(6);
  const titles = COLUMNS.map(([title]) => title);
  const header = (): void =>
    paper.row(cellsOf(titles, { ...TEXT.strong, size: TEXT.dense.size }), { rule: true });
  header();
  for (const entry of entries) {
    const texts = COLUMNS.map(([, , valueOf]) => {
      const value = valueOf(entry) ?? '–';
      return typeof value === 'number' ? decimal(value) : value;
    });
    paper.row(cellsOf(texts, TEXT.dense), { rule: true, header });
  }
}
