import { MAX_COLUMNS, MAX_ROWS_ABOVE_HEADER } from '../limits';
import { isBlank, type SheetRow, textOf } from '../sheets/sheet';
import { shortened } from '../values/meaning';
import { isForeignUnit, namesArea } from '../units';
import { barePart } from './coordinate-headers';
import { CERTAINTY, isOnlyUnit, recognise, TIER, wordsOf } from './recognise';

export interface Header {
  /** The place of its first row among the filled rows. */
  index: number;
  /** How many rows it takes: groups, names and units may each have one. */
  height: number;
  /** For each column, what its rows say from the top down: `Latitude / Minutes`. */
  texts: string[];
  /** Higher for a row that is more surely the header of a table of stations. */
  rating: number;
}

/** Two known words could be a title or a note. */
const FEWEST_KNOWN = 3;

/** A row of this many labels over a row as wide is a header, in words that the user can map. */
const FEWEST_LABELS = 8;

/** A station has ten, with a name and codes between them. */
const FEWEST_FIGURES = 7;

/** Headers that are all but whole rate alike, so that the first of them is taken. */
const TOP_RATING = 12;

const MAX_HEIGHT = 3;
const FIGURE = /^[-+]?\d/;
const RANGE = /^\d+ ?(-|–|à|a|to) ?\d+ ?°?$/;

function filledTexts(row: SheetRow | undefined): string[] {
  return (row?.cells ?? [])
    .slice(0, MAX_COLUMNS)
    .filter((cell) => !isBlank(cell))
    .map(textOf);
}

function knownIn(texts: string[]): number {
  return new Set(texts.flatMap((text) => recognise(text)?.target ?? [])).size;
}

function rate(row: SheetRow, next: SheetRow | undefined): number {
  const texts = filledTexts(row);
  const known = knownIn(texts);
  if (known >= FEWEST_KNOWN) return Math.min(known, TOP_RATING);
  const areLabels = texts.length >= FEWEST_LABELS && texts.every((text) => /^[^\d+-]/.test(text));
  return areLabels && filledTexts(next).length >= FEWEST_LABELS ? 1 : 0;
}

/** Too full of figures to be a title or a letterhead. */
export function looksLikeStation(row: SheetRow): boolean {
  const texts = filledTexts(row);
  const figures = texts.filter((text) => FIGURE.test(text)).length;
  return figures >= FEWEST_FIGURES && figures < texts.length;
}

/**
 * What a row says over one column. A merged cell says it over each of its columns. A CSV has no
 * merged cells, so there a label reaches over the next columns while those below need one.
 */
function labelOver(column: number, row: SheetRow, below: SheetRow | undefined): string {
  const span = row.spans?.find(([first, last]) => first <= column && column <= last);
  const own = textOf(row.cells[span?.[0] ?? column]);
  if (own || !below) return own;
  let start = column;
  while (start > 0 && isBlank(row.cells[start]) && !isBlank(below.cells[start])) start--;
  const label = isBlank(below.cells[start]) ? '' : textOf(row.cells[start]);
  const lower = textOf(below.cells[column]);
  const [group, alone] = [recognise(label)?.target, recognise(lower)?.target];
  const isPosition = alone === 'latitude' || alone === 'longitude';
  return !alone || (group === 'coordinates' && isPosition) ? label : '';
}

function textsOf(rows: SheetRow[]): string[] {
  const widths = rows.flatMap(({ cells, spans }) => [cells.length, (spans?.at(-1)?.[1] ?? 0) + 1]);
  return Array.from({ length: Math.min(Math.max(...widths), MAX_COLUMNS) }, (_, column) => {
    const tiers = rows.map((row, at) => labelOver(column, row, rows[at + 1]));
    return [...new Set(tiers.filter(Boolean))].join(TIER);
  });
}

function hasOnlyWords(row: SheetRow | undefined): row is SheetRow {
  return (
    row !== undefined && !filledTexts(row).some((text) => FIGURE.test(text) && !RANGE.test(text))
  );
}

/** Units, the parts of a coordinate, the names under a group, or the header in another language. */
function continuesHeader(rows: SheetRow[], next: SheetRow): boolean {
  const joined = textsOf([...rows, next]);
  const verdicts = next.cells.slice(0, MAX_COLUMNS).flatMap((cell, column) => {
    const text = textOf(cell);
    if (!text) return [];
    const isMerged = cell === rows.at(-1)?.cells[column];
    const isKnown = (recognise(joined[column] ?? '')?.certainty ?? 0) > CERTAINTY.vague;
    return isMerged || isKnown || isOnlyUnit(text) || !!barePart(text);
  });
  return 2 * verdicts.filter(Boolean).length >= verdicts.length;
}

/**
 * A row of groups is part of the header if it changes what a column means. A title would lose us
 * columns, which only a unit that we cannot read may do.
 */
function addsMeaning(above: SheetRow, rows: SheetRow[]): boolean {
  const labels = filledTexts(above).map(shortened).join(' ');
  if (/\d/.test(labels.replace(/wgs.?84|m\^?2\b/gi, ''))) return false;
  const [without, withIt] = [textsOf(rows), textsOf([above, ...rows])];
  const meaningOf = (text = ''): string => JSON.stringify({ ...recognise(text), certainty: 0 });
  return (
    (knownIn(withIt) >= knownIn(without) ||
      namesArea(labels) ||
      wordsOf(labels).words.some(isForeignUnit)) &&
    withIt.some((text, column) => without[column] && meaningOf(text) !== meaningOf(without[column]))
  );
}

/** The header may stand below a title, a letterhead or notes. */
export function findHeader(rows: SheetRow[]): Header | undefined {
  const ratings = rows
    .slice(0, MAX_ROWS_ABOVE_HEADER + 1)
    .map((row, at) => rate(row, rows[at + 1]));
  const rating = Math.max(0, ...ratings);
  if (rating === 0) return undefined;
  let index = ratings.indexOf(rating);
  const own = rows.slice(index, index + 1);
  for (const next of rows.slice(index + 1, index + MAX_HEIGHT)) {
    if (!hasOnlyWords(next) || !continuesHeader(own, next)) break;
    own.push(next);
  }
  while (own.length < MAX_HEIGHT) {
    const above = rows[index - 1];
    if (!hasOnlyWords(above) || above.number + 1 !== own[0]?.number) break;
    if (!addsMeaning(above, own)) break;
    own.unshift(above);
    index--;
  }
  return { index, height: own.length, texts: textsOf(own), rating };
}

/** What a file with no header comes closest to one with: the fields that its best row names. */
export function closestToHeader(rows: SheetRow[]): string[] {
  return rows
    .slice(0, MAX_ROWS_ABOVE_HEADER + 1)
    .map((row) => [...new Set(filledTexts(row).flatMap((text) => recognise(text)?.target ?? []))])
    .reduce((best, next) => (next.length > best.length ? next : best), []);
}
