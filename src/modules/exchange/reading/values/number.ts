import { foldText } from '../../../../platform/validation/fold-text';
import { type Interpreted, unreadable } from './meaning';
import { unitNamed } from '../units';

/** Which of `.` and `,` a file is seen to use, and for what. */
export interface NumberHabits {
  decimalMarks: Set<string>;
  groupMarks: Set<string>;
  /** The user or the format has said which is the decimal mark. */
  isMarkStated: boolean;
}

/** Which readings of `1,234` the field could hold. */
export interface Plausible {
  asDecimal: boolean;
  asThousands: boolean;
}

const PLAIN = /^(\d+|\d*[.,]\d+|\d+[.,])(e[-+]?\d{1,3})?$/i;
const TWO_READINGS = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
const SIGN_DIGITS_UNIT =
  /^([-+−–‑]?)\s*([\d.,](?:[\d.,\s'’]*\d)?\.?(?:e[-+]?\d+)?)\s*([\p{L}°]*)$/iu;

export const MAX_NUMBER_LENGTH = 64;

function partsOf(text: string): { sign: number; digits: string; suffix: string } | undefined {
  const match = text.length <= MAX_NUMBER_LENGTH && SIGN_DIGITS_UNIT.exec(text);
  if (!match) return undefined;
  const [, sign = '', digits = '', suffix = ''] = match;
  return { sign: sign === '' || sign === '+' ? 1 : -1, digits, suffix };
}

/** Learns from a number that has one reading only. Degrees never run to thousands. */
export function noteNumberHabits(text: string, isAngle: boolean, habits: NumberHabits): void {
  const digits = partsOf(text)?.digits;
  if (!digits || (!isAngle && TWO_READINGS.test(digits))) return;
  const [, group, mark] = PLAIN.test(digits)
    ? [digits, undefined, /[.,]/.exec(digits)?.[0]]
    : (GROUPED.exec(digits) ?? []);
  if (group) habits.groupMarks.add(group);
  if (mark) habits.decimalMarks.add(mark);
}

function chooseReading(
  digits: string,
  mark: string,
  habits: NumberHabits,
  plausible: Plausible,
): Interpreted<number> {
  const decimal = Number(digits.replace(mark, '.'));
  const thousands = Number(digits.replace(mark, ''));
  const { decimalMarks, groupMarks } = habits;
  const isDecimalMark = decimalMarks.has(mark);
  if (habits.isMarkStated) return { value: isDecimalMark ? decimal : thousands };
  if (!plausible.asDecimal) return { value: thousands };
  const couldBeDecimalMark = isDecimalMark || (decimalMarks.size === 0 && mark === '.');
  if (!plausible.asThousands && couldBeDecimalMark) return { value: decimal };

  const params = { value: digits, decimal, thousands };
  const isSettled = decimalMarks.size === 1 && isDecimalMark !== groupMarks.has(mark);
  if (isSettled && (isDecimalMark || plausible.asThousands)) {
    const value = isDecimalMark ? decimal : thousands;
    const message = `"${digits}" is ambiguous: it was read as ${value}, the way the file writes its other numbers.`;
    return {
      value,
      warning: { code: 'number-assumed', message, params: { ...params, read: value } },
    };
  }
  const message = `"${digits}" is ambiguous: with a thousands separator it is ${thousands}, with a decimal mark ${decimal}. Write ${thousands} or ${digits}0, or say which decimal mark the file uses.`;
  return { error: { code: 'number-ambiguous', message, params } };
}

function readDigits(
  digits: string,
  habits: NumberHabits,
  plausible: Plausible,
): Interpreted<number> {
  const doubtfulMark = TWO_READINGS.exec(digits)?.[1];
  if (doubtfulMark) return chooseReading(digits, doubtfulMark, habits, plausible);
  if (PLAIN.test(digits)) return { value: Number(digits.replace(',', '.')) };
  const group = GROUPED.exec(digits)?.[1];
  return group ? { value: Number(digits.replaceAll(group, '').replace(',', '.')) } : {};
}

/** `2127.6`, `2 127,6`, `2,127.6`, `- 5`, `30 m`. A unit written in the cell is returned with it. */
export function readNumber(
  text: string,
  habits: NumberHabits,
  plausibleIn: (unit: string | undefined) => Plausible,
): Interpreted<number> & { unit?: string } {
  const parts = partsOf(text);
  const unit = parts?.suffix
    ? (unitNamed(parts.suffix) ?? unitNamed(foldText(parts.suffix)))
    : undefined;
  if (parts && (unit || !parts.suffix)) {
    const read = readDigits(parts.digits, habits, plausibleIn(unit));
    if (read.error) return read;
    if (read.value !== undefined && Number.isFinite(read.value)) {
      return { ...read, value: parts.sign * read.value + 0, unit };
    }
  }
  return unreadable('number-unreadable', text, 'is not a number.');
}
