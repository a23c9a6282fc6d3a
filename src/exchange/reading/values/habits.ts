import type { Corrections } from '../reading';
import { type Cell, textOf } from '../sheets/sheet';
import { type CoordinateHabits, noteCoordinateHabits } from './coordinate';
import { type DateHabits, noteDateHabits } from './day';
import { isPosition, type Meaning, QUANTITY_OF } from './meaning';
import { noteNumberHabits, type NumberHabits } from './number';

/** How one file writes its numbers and dates: what settles a value that has two readings. */
export interface Habits extends NumberHabits, DateHabits, CoordinateHabits {}

export function statedHabits({ decimalMark, dateOrder }: Corrections, from1904 = false): Habits {
  return {
    decimalMarks: new Set(decimalMark && [decimalMark === 'comma' ? ',' : '.']),
    groupMarks: new Set(),
    isMarkStated: decimalMark !== undefined,
    statedOrder: dateOrder,
    seenDayFirst: false,
    from1904,
  };
}

/**
 * The form's own fields take either decimal mark. Its remarks are typed by people, so `HEFF = 1.250`
 * is in doubt until the user names the mark.
 */
export function formHabits({ decimalMark }: Corrections = {}): Habits {
  const habits = statedHabits({ decimalMark, dateOrder: 'day-first' });
  return decimalMark ? habits : { ...habits, decimalMarks: new Set(['.', ',']) };
}

const POINT = new Set(['.']);

/** For a text that was made from a stored number, whatever the file's own texts do. */
export function withPoint(habits: Habits): Habits {
  return { ...habits, decimalMarks: POINT, isMarkStated: true };
}

export function noteHabits(cell: Cell | undefined, meaning: Meaning, habits: Habits): void {
  const { target, part } = meaning;
  if (!part && isPosition(target)) noteCoordinateHabits(textOf(cell), meaning, habits);
  // An azimuth teaches nothing: `120,240` may be two of them.
  if (typeof cell !== 'string' || target === 'azimuthDeg') return;
  const quantity = QUANTITY_OF[target];
  if (target === 'serviceDate') noteDateHabits(cell, habits);
  else if (quantity && !habits.isMarkStated) noteNumberHabits(cell, quantity === 'angle', habits);
}
