import type { Country } from '../../domain/procedure/parties';
import type { Station } from '../../domain/stations/station';
import { type Bilingual, OFFICIAL_LANGUAGES, paperLabel } from '../wording/words';
import { LANGUAGE_OF, type Passage, type Phrase, sideBySide } from '../wording/phrase';
import { ANNEX_LINES } from '../wording/characteristics';
import type { Cell, Paper, RowLook } from './paper';
import { COLOUR, TEXT, type TextStyle, type Tone, TONES } from './styles';

export type BilingualRun = [text: Bilingual, style: TextStyle];

/** French on the left, Spanish on the right. */
export function facingCells(runs: BilingualRun[]): Cell[] {
  return OFFICIAL_LANGUAGES.map((language) => ({
    runs: runs.map(([text, style]) => [[[text[language], language]], style]),
  }));
}

export function facing(paper: Paper, text: Bilingual, style: TextStyle, look?: RowLook): void {
  paper.row(facingCells([[text, style]]), look);
}

export function heading(paper: Paper, text: Bilingual): void {
  paper.space(10);
  paper.keep(64);
  facing(paper, text, TEXT.heading, { heading: 'H2' });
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

/** An Administration and its country, as in `ANFR (France / Francia)`. */
export function sideOf(name: string, country: Country, after = ''): Phrase {
  return [[`${name} `, LANGUAGE_OF[country]], ...sideBySide(paperLabel(country), '(', `)${after}`)];
}

/** A line of a table: what it is in both languages, then its value. */
export function labelled(paper: Paper, letter: string, label: Bilingual, value: Phrase): void {
  const header = sideBySide(label, letter && `${letter})  `);
  paper.row([{ runs: [[header, TEXT.plain]], heads: 'Row' }, { runs: [[value, TEXT.strong]] }], {
    rule: true,
    padding: 1.8,
  });
}

export function characteristicsTable(paper: Paper, station: Station): void {
  heading(paper, paperLabel('ofStation'));
  paper.tags.within('Table', () => {
    for (const { letter, label, valueOf } of ANNEX_LINES) {
      labelled(paper, letter, label, valueOf(station));
    }
  });
}

/** An Administration's own words, which are never translated. */
export function quotation(paper: Paper, title: Bilingual, words: Passage): void {
  heading(paper, title);
  paper.space(3);
  paper.tags.within('BlockQuote', () => paper.flow([words], TEXT.prose));
}
