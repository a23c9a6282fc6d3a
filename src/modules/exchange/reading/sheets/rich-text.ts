import { cleanText } from '../../../../platform/validation/clean-text';
import { isSquared } from '../units';

/** What a font does that changes the meaning of a text. Undefined is left to the cell's own font. */
export interface Look {
  struck?: boolean;
  raised?: boolean;
}

/** A stretch of a cell's text in one font. */
export interface Run extends Look {
  text: string;
}

/** V8 copies a shorter part of a string outright. */
const SHORTEST_SLICE = 13;

/** Not `e`, `er` or `o`, which end an ordinal or an abbreviation. */
const FOOTNOTE_MARK = /^\s*(?:[([]\w{1,2}[)\]]|[1-9]\d?(?:, ?\d)*\)?|[a-d]\)?|[*†‡]+)\s*$/;

export function plainText(stored: string): string {
  const text = cleanText(stored).replace(/\r\n?/g, '\n').trim();
  // A slice would keep the whole piece of XML that it was cut from in memory.
  return text.length < SHORTEST_SLICE ? text : structuredClone(text);
}

/** A raised figure that may be a power of ten, or that parts two numbers, gets a caret. */
function raisedText(text: string, before: string, after: string): string {
  if (/^[o0]$/.test(text)) return 'º';
  if (isSquared(before, text)) return text.replace('2', '²');
  const mayBeExponent = /^\d/.test(text) && /(?<![\d.,])10$/.test(before);
  const partsNumbers = /\d$/.test(before) && /^[.,]?\d/.test(after);
  if (FOOTNOTE_MARK.test(text) && !mayBeExponent && !partsNumbers) return ' ';
  return /^[-+]?\d/.test(text) ? `^${text}` : text;
}

/** What is left to read once struck-out words and footnote marks are gone; all of it if all is struck. */
export function readRuns(runs: Run[], cell: Look): { text: string; struck: boolean } {
  const kept = runs.filter((run) => !(run.struck ?? cell.struck));
  const struck = !kept.some(({ text }) => text.trim());
  const shown = struck ? runs : kept;
  const pieces = shown.map(({ text, raised }, at) =>
    raised && at > 0 ? raisedText(text, shown[at - 1]!.text, shown[at + 1]?.text ?? '') : text,
  );
  return { text: plainText(pieces.join('')), struck };
}
