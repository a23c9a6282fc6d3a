import type { Corrections } from '../reading';
import type { Cell } from '../sheets/sheet';
import { type DateHabits, noteDateHabits } from './day';
import { type Meaning, QUANTITY_OF } from './meaning';
import { noteNumberHabits, type NumberHabits } from './number';

/** How one file writes its numbers and dates: what settles a value that has two readings. */
export interface Habits extends NumberHabits, DateHabits {}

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

export function noteHabits(cell: Cell | undefined, { target }: Meaning, habits: Habits): void {
  if (typeof cell !== 'string') return;
  const quantity = QUANTITY_OF[target];
  if (target === 'serviceDate') noteDateHabits(cell, habits);
  else if (quantity && !habits.isMarkStated) noteNumberHabits(cell, quantity === 'angle', habits);
}
