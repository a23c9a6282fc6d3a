import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { SIGNED_TERMS } from '../../src/domain/procedure/signed-terms';
import { addMonths, dayOf, endOf, isDay, middleOf } from '../../src/domain/procedure/calendar';
import { canonicalJson } from '../../src/domain/procedure/canonical-json';
import { writeDay } from '../../src/domain/procedure/language';
import { forecast, lastDayOf } from '../../src/domain/procedure/terms';

const cases = parse(readFileSync(join(__dirname, '../fixtures/deadline-cases.csv')), {
  columns: true,
});

test.each(cases)(
  'a period that starts at $eventAt ends on $lastDay: $shows',
  ({ eventAt, lastDay, expiresAt }) => {
    const counted = lastDayOf('response', dayOf(new Date(eventAt)), SIGNED_TERMS);
    expect([counted, endOf(counted)]).toEqual([lastDay, new Date(expiresAt)]);
  },
);

function nextDay(day) {
  const [year, month, date] = day.split('-').map(Number);
  const length = [31, year % 4 ? 28 : 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  const next =
    date < length ? [year, month, date + 1] : month < 12 ? [year, month + 1, 1] : [year + 1, 1, 1];
  return next.map((part) => String(part).padStart(2, '0')).join('-');
}

test('every start day of two years agrees with a counter that steps day by day', () => {
  const inParis = new Intl.DateTimeFormat('sv', {
    timeZone: 'Europe/Paris',
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  for (let start = '2027-01-01'; start < '2029-01-01'; start = nextDay(start)) {
    let expected = start;
    for (let step = 0; step < 30; step++) expected = nextDay(expected);
    const lastDay = lastDayOf('reminder', start, SIGNED_TERMS);
    const expiry = endOf(lastDay);
    expect([lastDay, inParis.format(expiry)]).toEqual([expected, `${nextDay(expected)} 00:00:00`]);
    expect([dayOf(new Date(+expiry - 1)), dayOf(expiry)]).toEqual([expected, nextDay(expected)]);
    expect([dayOf(middleOf(start)), middleOf(start).toISOString().slice(0, 10)]).toEqual([
      start,
      start,
    ]);
  }
});

test('silence counts at the earliest 62 days after lodging', () => {
  expect(forecast('2027-01-14', SIGNED_TERMS)).toEqual({
    responseLastDay: '2027-02-13',
    reminderFrom: '2027-02-14',
    reminderLastDay: '2027-03-16',
    deemedPositiveFrom: '2027-03-17',
  });
});

test('revised terms roll a last day over the weekend and the holiday after it', () => {
  const terms = { ...SIGNED_TERMS, rollOver: true, holidays: ['2027-02-15'] };
  expect(lastDayOf('response', '2027-01-14', terms)).toBe('2027-02-16');
  expect(lastDayOf('response', '2027-01-13', terms)).toBe('2027-02-12');
});

test.each([
  '2027-02-29',
  '2027',
  '2027-W05',
  '2027-01-14T09:00:00Z',
  '2027-13-01',
  '0000-01-01',
  20270114,
])('%s is not a day', (value) => {
  expect(isDay(value)).toBe(false);
});

test('six months from the end of August end with February', () => {
  expect(addMonths('2027-08-31', 6)).toBe('2028-02-29');
});

test('days are written out in each language', () => {
  expect(['fr', 'es', 'en'].map((language) => writeDay('2027-03-01', language))).toEqual([
    '1er mars 2027',
    '1 de marzo de 2027',
    '1 March 2027',
  ]);
});

test('canonical JSON orders keys at every depth and drops what is undefined', () => {
  const value = { b: [{ z: 1e21, y: undefined, x: null }], a: 'é\n', 10: -0, 9: new Date(0) };
  expect(canonicalJson(value)).toBe(
    '{"10":0,"9":"1970-01-01T00:00:00.000Z","a":"é\\n","b":[{"x":null,"z":1e+21}]}',
  );
});
