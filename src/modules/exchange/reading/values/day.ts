import { addDays, type Day, dayOf, isDay } from '../../../../domain/procedure/calendar';
import { foldText } from '../../../../platform/validation/fold-text';
import type { DateOrder } from '../reading';
import { DAY_ZERO } from '../sheets/sheet';
import { type Interpreted, unreadable } from './meaning';

export interface DateHabits {
  /** What the user said. */
  statedOrder?: DateOrder;
  seenDayFirst: boolean;
  /** A date of the file that can only be month first. */
  seenMonthFirst?: string;
  from1904: boolean;
}

const MONTHS = [
  'janvier enero january',
  'fevrier febrero february',
  'mars marzo march',
  'avril abril april',
  'mai mayo may',
  'juin junio june',
  'juillet julio july',
  'aout agosto august',
  'septembre septiembre setiembre september',
  'octobre octubre october',
  'novembre noviembre november',
  'decembre diciembre december',
].map((names) => names.split(' '));

const MAX_DATE_LENGTH = 64;

/** A time of day changes nothing, unless a zone could move it to another day. */
const TIME =
  /(?:t|,? )(?:\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?|00:00(?::00(?:\.0+)?)? ?(?:z|utc|\+0[012]:?00))$/;
const ZONED =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?))? ?(Z|UTC|[-+]\d\d:?\d\d)$/;
const YEAR_FIRST = /^(\d{4})([-/. ])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/. ])(\d\d?)\2(\d{4}|\d\d)$/;
/** `01062027`, which cannot be year first as well: a century is not a month. */
const YEAR_LAST_UNPARTED = /^(\d\d)()(\d\d)((?:19|20)\d\d)$/;
const WEEKDAY =
  /^(?:lun|mar|mer|mie|jeu|jue|ven|vie|sam|sab|dim|dom|mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? (?=.*[a-z]{3})/;
const DAY_MONTH_YEAR =
  /^(\d\d?)(?:er|st|nd|rd|th|o|º|°)?[-/. ]*(?:de |of )?([a-z]{3,})[-/., ]*(?:del? )?(\d{4}|\d\d)$/;
const MONTH_DAY_YEAR = /^([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/;

function dayFrom(year = '', month: string | number = '', day = ''): Day | undefined {
  const text = `${year.padStart(4, '20')}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(text) ? text : undefined;
}

/** 0 for a word that begins no month's name, or those of two: `jui`. */
function monthNamed(word = ''): number {
  const begins = (names: string[]): boolean => names.some((name) => name.startsWith(word));
  const first = MONTHS.findIndex(begins);
  return first === MONTHS.findLastIndex(begins) ? first + 1 : 0;
}

function dateOnly(text: string): string {
  return text.length > MAX_DATE_LENGTH
    ? ''
    : foldText(text).replace(/[‐–]/g, '-').replace(TIME, '');
}

function readPlain(date: string): Day | undefined {
  const iso = YEAR_FIRST.exec(date);
  if (iso) return dayFrom(iso[1], iso[3], iso[4]);
  if (/^\d{8}$/.test(date)) return dayFrom(date.slice(0, 4), date.slice(4, 6), date.slice(6));
  const words = date.replace(WEEKDAY, '');
  const european = DAY_MONTH_YEAR.exec(words);
  if (european) return dayFrom(european[3], monthNamed(european[2]), european[1]);
  const american = MONTH_DAY_YEAR.exec(words);
  return american ? dayFrom(american[3], monthNamed(american[1]), american[2]) : undefined;
}

function bothOrders(date: string): { dayFirst?: Day; monthFirst?: Day } {
  const [, first, separator, second, year] =
    YEAR_LAST.exec(date) ?? YEAR_LAST_UNPARTED.exec(date) ?? [];
  // 27-06-01 may as well begin with its year.
  if (!year || (year.length === 2 && separator === '-' && Number(first) >= 20)) return {};
  return { dayFirst: dayFrom(year, second, first), monthFirst: dayFrom(year, first, second) };
}

export function noteDateHabits(text: string, habits: DateHabits): void {
  if (YEAR_FIRST.test(text)) return;
  const { dayFirst, monthFirst } = bothOrders(dateOnly(text));
  if (dayFirst && !monthFirst) habits.seenDayFirst = true;
  if (monthFirst && !dayFirst) habits.seenMonthFirst ??= text;
}

function notADate(text: string): Interpreted<Day> {
  return unreadable(
    'date-unreadable',
    text,
    'is not a real date. Write it as 2027-06-01 or 01/06/2027.',
  );
}

/** A spreadsheet's count of days. Outside 1990 to 2099 it is some other number, such as a year. */
export function readSerial(serial: number, from1904: boolean): Interpreted<Day> {
  const days = Math.floor(serial + 1e-6) + (from1904 ? 1462 : 0);
  if (days < 32_874 || days > 73_050) return notADate(String(serial));
  return { value: addDays(DAY_ZERO, days) };
}

/** An instant is taken where its day as written is also its day in Paris and Madrid. */
function readZoned([value, day, time, zone = '']: RegExpExecArray): Interpreted<Day> {
  const instant = new Date(`${day}T${time ?? '00:00'}${zone.replace('UTC', 'Z')}`);
  if (!isDay(day) || Number.isNaN(instant.getTime())) return notADate(value);
  const local = time ? dayOf(instant) : day;
  if (local === day) return { value: day };
  const params = { value, zone: zone === 'Z' ? 'UTC' : zone, local };
  const message = `"${value}" is in the time zone ${params.zone}, and falls on ${local} in Paris and Madrid. Write the day alone.`;
  return { error: { code: 'date-in-zone', message, params } };
}

export function readDay(text: string, habits: DateHabits): Interpreted<Day> {
  if (isDay(text)) return { value: text };
  if (/^\d{5}([.,]\d+)?$/.test(text)) return readSerial(parseInt(text), habits.from1904);
  const zoned = ZONED.exec(text);
  if (zoned) return readZoned(zoned);
  const date = dateOnly(text);
  const plain = readPlain(date);
  if (plain) return { value: plain };

  const { dayFirst, monthFirst } = bothOrders(date);
  if (habits.statedOrder === 'month-first')
    return monthFirst ? { value: monthFirst } : notADate(text);
  const advice = 'Write dates as 2027-06-01, or say that the file puts the month first.';
  if (!dayFirst) {
    if (!monthFirst) return notADate(text);
    return unreadable(
      'date-month-first',
      text,
      `can only be month first, and dates are read day first. ${advice}`,
    );
  }
  const example = habits.seenMonthFirst;
  if (habits.statedOrder || !example || !monthFirst || monthFirst === dayFirst)
    return { value: dayFirst };
  const message = `"${text}" is ambiguous: dates are read day first, but "${example}" in this file can only be month first. ${advice}`;
  const note = { code: 'date-ambiguous', message, params: { value: text, example } };
  return habits.seenDayFirst ? { value: dayFirst, warning: note } : { error: note };
}
