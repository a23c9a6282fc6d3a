import { MAX_COLUMNS } from '../../limits';
import { REFUSE } from '../../refusals';
import type { Archive } from '../archive';
import { plainText, readRuns } from '../rich-text';
import { type Cell, indexOfLetter, numberCell } from '../sheet';
import { type Budget, type Range, SheetBuilder } from '../sheet-builder';
import { type Attributes, isTrue, walkXml } from '../walk-xml';
import type { CellStyle } from './cell-styles';
import { type StoredText, TextGatherer, unescaped } from './cell-text';

/** What the sheets of a workbook share. */
export interface Workbook {
  archive: Archive;
  strings: StoredText[];
  styles: CellStyle[];
  /** It asks to be calculated on opening, as do those of the libraries that save 0 for a result. */
  isUncalculated: boolean;
  budget: Budget;
}

function rangeOf(reference = ''): Range | undefined {
  const [, left, top, right, bottom] =
    /^([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!left || !right) return undefined;
  const [first, last] = [indexOfLetter(left), indexOfLetter(right)];
  return { top: Number(top), bottom: Number(bottom), left: first, right: last };
}

function valueOf(stored: string, type = 'n', style: CellStyle, book: Workbook): Cell | StoredText {
  if (type === 'e') return { broken: plainText(stored.slice(0, 20)) };
  if (stored.trim() === '') return '';
  if (type === 'b') return isTrue(stored) ? 'TRUE' : 'FALSE';
  if (type === 's') {
    const shared = book.strings[Number(stored)];
    if (shared === undefined) throw REFUSE.damaged();
    return shared;
  }
  if (type !== 'n' || !Number.isFinite(Number(stored))) return plainText(unescaped(stored));
  if (style.isDate) return { serial: Number(stored) };
  return numberCell(stored, (value) => style.show?.(value));
}

function formattedText(text: string, { show, showsText }: CellStyle): Cell {
  if (!show) return text;
  const shown = showsText ? show(text) : text;
  const lacksUnit = /^[-+]?[\d.,]+$/.test(shown) && /\p{L}$/u.test(show(1));
  return lacksUnit ? { broken: text, cause: 'unformatted' } : shown;
}

export function readWorksheet(path: string, book: Workbook): ReturnType<SheetBuilder['finish']> {
  const sheet = new SheetBuilder(book.budget);
  const inline = new TextGatherer();
  /** By column, the last row of an array formula: only its first cell says that it is one. */
  const arrayEnds: number[] = [];
  let row = { number: 0, hidden: false };
  let column = -1;
  let attributes: Attributes = {};
  let stored = '';
  let hasFormula = false;

  function endCell(): void {
    const style = book.styles[Number(attributes.s ?? 0)] ?? {};
    // Some writers give an inline string twice, as a value too.
    let cell = inline.take() ?? valueOf(stored, attributes.t, style, book);
    let struck = style.struck ?? false;
    if (Array.isArray(cell)) ({ text: cell, struck } = readRuns(cell, style));
    if (cell && typeof cell === 'string') cell = formattedText(cell, style);

    if (hasFormula && cell === '' && attributes.t !== 'str') cell = { broken: '=…' };
    else if (book.isUncalculated && (hasFormula || row.number <= (arrayEnds[column] ?? 0))) {
      cell = { broken: '=…', cause: 'placeholder' };
    }
    sheet.put(column, cell, struck);
  }

  function noteFormula({ t: type, ref }: Attributes): void {
    hasFormula = true;
    const range = type === 'array' ? rangeOf(ref) : undefined;
    if (!range) return;
    for (let at = range.left; at <= Math.min(range.right, MAX_COLUMNS); at++) {
      arrayEnds[at] = range.bottom;
    }
  }

  walkXml(book.archive, path, {
    open(name, given) {
      if (name === 'c') {
        const letters = /^[A-Z]+/.exec(given.r ?? '')?.[0];
        column = letters ? indexOfLetter(letters) : column + 1;
        attributes = given;
        stored = '';
        hasFormula = false;
      } else if (name === 'row') {
        const hidden = isTrue(given.hidden) || given.ht === '0';
        row = { number: Number(given.r ?? row.number + 1), hidden };
        column = -1;
      } else if (name === 'f') noteFormula(given);
      else if (name === 'col' && isTrue(given.hidden)) {
        sheet.hideColumns(Number(given.min) - 1, Number(given.max) - 1);
      } else if (name === 'mergeCell') {
        const range = rangeOf(given.ref);
        if (range) sheet.merge(range);
      } else inline.open(name, given);
    },
    close(name, text) {
      if (name === 'v') stored = text;
      else if (name === 'c') endCell();
      else if (name === 'row') sheet.endRow(row.number, row.hidden);
      else inline.close(name, text);
    },
  });
  return sheet.finish();
}
