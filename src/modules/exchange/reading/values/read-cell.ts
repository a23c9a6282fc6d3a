import type { Column } from '../columns';
import type { Cell } from '../sheets/sheet';
import { readCoordinate } from './coordinate';
import { readDay, readSerial } from './day';
import { type Habits, withPoint } from './habits';
import { type Interpreted, type Meaning, unreadable } from './meaning';
import { readMeasure } from './measure';
import { asTyped } from './shown';
import { isSquared } from '../units';
import {
  type CodedField,
  isCoded,
  meansCrossPolar,
  meansNothing,
  meansOmnidirectional,
  readCode,
} from './words';

const FREE_TEXT = new Set<Column>(['name', 'remarks', 'operator', 'reference']);

/** UTF-8 that was once read as Windows-1252, or a character that was lost on the way. */
const GARBLED = /Ã[\u0080-\u00bf‰‘“]|â€|\ufffd/;

/** A raised figure after 10 may be a power of ten, and one after km an area: both stay to be refused. */
function withoutFootnoteMark(text: string): string {
  const mark = /⁽?[¹²³⁴-⁹]⁾?$/.exec(text);
  const rest = mark && text.slice(0, mark.index).trimEnd();
  if (rest && isSquared(rest, mark[0])) return text;
  return rest && !/(?<![\d.,])10$|[¹²³⁰⁴-⁹]$/.test(rest) ? rest : text;
}

function readText(text: string, field: Column): Interpreted {
  // A name is often wrapped by hand in its cell.
  const value = (field === 'remarks' ? text : text.replace(/[\n\t]/g, ' ')).normalize('NFC');
  if (!GARBLED.test(value)) return { value };
  const { error: warning } = unreadable(
    'text-garbled',
    value,
    'looks garbled by an earlier change of encoding.',
  );
  return { value, warning };
}

function readWord(text: string, field: CodedField): Interpreted {
  if (field !== 'polarisation' || /^[HVDM]$/.test(text) || !meansCrossPolar(text)) {
    return { value: readCode(text, field) };
  }
  const cause = 'is a cross-polar antenna, and was read as D, dual.';
  return { value: 'D', warning: unreadable('polarisation-crossed', text, cause).error };
}

/** The value of one filled cell, in the API's own terms. Whether it is allowed is judged later. */
export function readCell(cell: Cell, field: Column, meaning: Meaning, habits: Habits): Interpreted {
  if (typeof cell === 'object') {
    if ('serial' in cell && field === 'serviceDate')
      return readSerial(cell.serial, habits.from1904);
    if ('shown' in cell && FREE_TEXT.has(field) && !/^#+$/.test(cell.shown))
      return readText(cell.shown, field);
    const { value, error } = asTyped(cell);
    return value === undefined ? { error } : readCell(value, field, meaning, withPoint(habits));
  }
  if (FREE_TEXT.has(field)) return readText(String(cell), field);
  const text = typeof cell === 'number' ? String(cell) : withoutFootnoteMark(cell);
  if (meansNothing(text)) return {};
  if (isCoded(field)) return readWord(text, field);
  if (field === 'serviceDate') return readDay(text, habits);
  if (field === 'latitude' || field === 'longitude') {
    const isDecimal = typeof cell === 'number' && !meaning.packed && meaning.sense !== 'west';
    return isDecimal ? { value: cell } : readCoordinate(text, field, meaning, habits);
  }
  if (field === 'azimuthDeg' && meansOmnidirectional(text)) return { value: null };
  return readMeasure(typeof cell === 'number' ? cell : text, meaning, habits);
}
