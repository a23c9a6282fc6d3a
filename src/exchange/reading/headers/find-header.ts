import { MAX_COLUMNS, MAX_ROWS_ABOVE_HEADER } from '../limits';
import { isBlank, type SheetRow, textOf } from '../sheets/sheet';
import { isOnlyUnit, recognise } from './recognise';

export interface Header {
  /** Its place among the filled rows. */
  index: number;
  /** How many rows it takes: two with a line of units. */
  height: number;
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

function filledTexts(row: SheetRow | undefined): string[] {
  return (row?.cells ?? [])
    .slice(0, MAX_COLUMNS)
    .filter((cell) => !isBlank(cell))
    .map(textOf);
}

function rate(row: SheetRow, next: SheetRow | undefined): number {
  const texts = filledTexts(row);
  const known = new Set(texts.flatMap((text) => recognise(text)?.target ?? [])).size;
  if (known >= FEWEST_KNOWN) return Math.min(known, TOP_RATING);
  const areLabels = texts.length >= FEWEST_LABELS && texts.every((text) => /^[^\d+-]/.test(text));
  return areLabels && filledTexts(next).length >= FEWEST_LABELS ? 1 : 0;
}

/** Too full of figures to be a title or a letterhead. */
export function looksLikeStation(row: SheetRow): boolean {
  const texts = filledTexts(row);
  const figures = texts.filter((text) => /^[-+]?\d/.test(text)).length;
  return figures >= FEWEST_FIGURES && figures < texts.length;
}

function isLineOfUnits(row: SheetRow | undefined): boolean {
  const texts = filledTexts(row);
  return texts.length >= FEWEST_KNOWN && texts.every(isOnlyUnit);
}

/** The header may stand below a title, a letterhead or notes. */
export function findHeader(rows: SheetRow[]): Header | undefined {
  const ratings = rows
    .slice(0, MAX_ROWS_ABOVE_HEADER + 1)
    .map((row, at) => rate(row, rows[at + 1]));
  const rating = Math.max(0, ...ratings);
  if (rating === 0) return undefined;
  const index = ratings.indexOf(rating);
  const units = isLineOfUnits(rows[index + 1]) ? rows[index + 1] : undefined;
  const texts = Array.from(rows[index]?.cells.slice(0, MAX_COLUMNS) ?? [], (cell, column) =>
    `${textOf(cell)} ${textOf(units?.cells[column])}`.trim(),
  );
  return { index, height: units ? 2 : 1, texts, rating };
}
