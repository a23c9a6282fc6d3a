import { readNumber } from '../../web/src/i18n/numbers';
import { readCoordinate, writeSexagesimal } from '../../web/src/station/coordinates';

test.each([
  ['42,5', 42.5],
  [' 42.5 ', 42.5],
  ['2 127,6', 2127.6],
  ['−4', -4],
  ['–4\u200b', -4],
  ['', undefined],
  ['4 5', undefined],
  ['1,234.5', undefined],
  ['1e3', undefined],
  ['30 W', undefined],
])('the form reads the number "%s" as %s', (text, value) => {
  expect(readNumber(text)).toBe(value);
});

test.each([
  ['43,3514', 'latitude', 43.3514],
  [`43°21'05"N`, 'latitude', 43.351389],
  ['N 43º 21’ 05,5”', 'latitude', 43.351528],
  ['43 21.5', 'latitude', 43.358333],
  [`1°46'30"O`, 'longitude', -1.775],
  ["1°46'30'' w", 'longitude', -1.775],
  ['-0°31′30″', 'longitude', -0.525],
  ['\u200e–1,775', 'longitude', -1.775],
  ['2.86 E', 'longitude', 2.86],
] as const)('the form reads %s as a %s of %s', (text, axis, value) => {
  expect(readCoordinate(text, axis)).toBe(value);
});

test.each([
  [`43°21'05"N`, 'is a latitude'],
  ['-1°46′30″E', 'has two signs'],
  ['1°60′00″', 'has 60 minutes'],
  ['1.5°30′', 'has decimals before its minutes'],
  ['43.35, -1.77', 'is a whole position'],
])('the form does not guess the longitude %s, which %s', (text) => {
  expect(readCoordinate(text, 'longitude')).toBeUndefined();
});

test('seconds that round up carry into the minutes and degrees', () => {
  expect(writeSexagesimal(-1.99999, 'longitude', 'O')).toBe('2°00′00″\u00a0O');
});
