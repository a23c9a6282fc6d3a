import type { Station } from '../../domain/stations/station';
import { type Bilingual, OFFICIAL_LANGUAGES, onOneLine, paperLabel } from '../wording/words';
import { ANNEX_LINES } from '../wording/characteristics';
import type { Cell, Paper, RowLook } from './paper';
import { COLOUR, TEXT, type TextStyle, type Tone, TONES } from './styles';

export type BilingualRun = [text: Bilingual, style: TextStyle];

/** French on the left, Spanish on the right. */
export function facingCells(runs: BilingualRun[]): Cell[] {
  return OFFICIAL_LANGUAGES.map((language) => ({
    runs: runs.map(([text, style]) => [text[language], style]),
  }));
}

export function facing(paper: Paper, text: Bilingual, style: TextStyle, look?: RowLook): void {
  paper.row(facingCells([[text, style]]), look);
}

export function heading(paper: Paper, text: Bilingual): void {
  paper.space(10);
  paper.keep(64);
  facing(paper, text, TEXT.heading);
  paper.rule(0.8, COLOUR.navy);
  paper.space(2);
}

export function box(paper: Paper, tone: Tone, title: Bilingual, text: Bilingual): void {
  paper.space(6);
  const titleStyle = { ...TEXT.lead, colour: TONES[tone].line };
  paper.row(
    facingCells([
      [title, titleStyle],
      [text, TEXT.prose],
    ]),
    { tone, padding: 8 },
  );
}

/** A line of a table: what it is in both languages, then a value that needs no translation. */
export function labelled(paper: Paper, letter: string, label: Bilingual, value: string): void {
  const prefix = letter && `${letter})  `;
  paper.row(
    [{ runs: [[prefix + onOneLine(label), TEXT.plain]] }, { runs: [[value, TEXT.strong]] }],
    { rule: true, padding: 1.8 },
  );
}

export function characteristicsTable(paper: Paper, station: Station): void {
  heading(paper, paperLabel('ofStation'));
  for (const { letter, label, valueOf } of ANNEX_LINES) {
    labelled(paper, letter, label, valueOf(station));
  }
}

/** An Administration's own words, which are never translated. */
export function quotation(paper: Paper, title: Bilingual, text: string): void {
  heading(paper, title);
  paper.space(3);
  paper.flow(text, TEXT.prose);
}
