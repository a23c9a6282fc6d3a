import type { Column } from '../columns';
import { type Cell, textOf } from '../sheets/sheet';
import { readCoordinate } from './coordinate';
import { readDay, readSerial } from './day';
import type { Habits } from './habits';
import { type Interpreted, type Meaning, unreadable } from './meaning';
import { readMeasure } from './measure';
import { isCoded, meansNothing, meansOmnidirectional, readCode } from './words';

const FREE_TEXT = new Set<Column>(['name', 'remarks', 'operator', 'reference']);

/** UTF-8 that was once read as Windows-1252, or a character that was lost on the way. */
const GARBLED = /Ã[\u0080-\u00bf‰‘“]|â€|\ufffd/;

function readText(text: string): Interpreted {
  const value = text.normalize('NFC');
  if (!GARBLED.test(value)) return { value };
  const { error: warning } = unreadable(
    'text-garbled',
    value,
    'looks garbled by an earlier change of encoding.',
  );
  return { value, warning };
}

/** The value of one filled cell, in the API's own terms. Whether it is allowed is judged later. */
export function readCell(cell: Cell, field: Column, meaning: Meaning, habits: Habits): Interpreted {
  const text = textOf(cell);
  if (typeof cell === 'object') {
    if ('broken' in cell) {
      return unreadable(
        'cell-broken',
        text,
        'is a formula without a result. Correct or recalculate it and save again.',
      );
    }
    if (field === 'serviceDate') return readSerial(cell.serial, habits.from1904);
    return unreadable(
      'cell-is-date',
      text,
      'is formatted as a date or a time: the spreadsheet may have changed what was typed. Format the cell as text and type it again.',
    );
  }
  if (FREE_TEXT.has(field)) return readText(text);
  if (meansNothing(text)) return {};
  if (isCoded(field)) return { value: readCode(text, field) };
  if (field === 'serviceDate') return readDay(text, habits);
  if (field === 'latitude' || field === 'longitude') {
    return typeof cell === 'number' ? { value: cell } : readCoordinate(cell, field);
  }
  if (field === 'azimuthDeg' && meansOmnidirectional(text)) return { value: null };
  return readMeasure(cell, meaning, habits);
}
