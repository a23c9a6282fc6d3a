import { hasPreferentialCode, modeOf } from '../../src/domain/stations/bands';
import { checkStation } from '../../src/modules/stations/check-station';
import { parsePattern } from '../../src/domain/stations/pattern';
import { sameStationKey } from '../../src/domain/stations/same-station';
import { stationWarnings } from '../../src/domain/stations/station-warnings';
import { sampleStation } from './sample-station';

const check = (change) => checkStation({ ...sampleStation, ...change });
const faults = (change) => check(change).errors.map(({ field, code }) => `${field} ${code}`);
const warnings = (change, from = '2027-03-17') =>
  stationWarnings(check({ codeGroup: 1, ...change }).station, from).map(({ code }) => code);

test.each(Object.keys(sampleStation).filter((field) => field !== 'verticalPattern'))(
  'Annex 3 requires %s',
  (field) => {
    expect(check({ [field]: undefined }).errors).toMatchObject([{ field }]);
  },
);

test.each([
  ['frequencyMhz', [1900, 1980, 2020, 2025, 2110, 2170], [1899.9, 1980.1, 2025.1, 2170.1, '2120']],
  ['name', ['x', 'x'.repeat(100), 'Llívia <b>'], ['', ' ', 'x'.repeat(101), 'a\0']],
  ['country', ['FR', 'ES'], ['AD', 'fr']],
  ['latitude', [35, 52], [34.9, 52.1]],
  ['longitude', [-10, 10], [-10.1, 10.1]],
  ['effectiveHeightM', [-3000, 3500], [-3001, 3501]],
  ['polarisation', ['H', 'V', 'SR', 'SL', 'CR', 'CL', 'D', 'M'], ['X']],
  ['azimuthDeg', [0, 360], [-0.1, 360.1, null]],
  ['horizontalPattern', ['000ND00', '096EC00', '330WI24'], ['066EA05', '330VJ10', '33EA05', 1]],
  ['verticalPattern', ['890TA10', '033PZ10', null], ['891TA10', '000PA10', '033XX10']],
  ['erpDbw', [-30, 50], [-30.1, 50.1]],
  ['coverageRadiusKm', [0.01, 200], [0, 200.1]],
  ['serviceDate', ['2028-02-29'], ['2027-02-29']],
  ['codeGroup', [0, 63], [-1, 64, 1.5]],
  ['tiltDeg', [-90, 90], [-91, 91]],
  ['antennaHeightM', [1, 400, null], [0.9, 401]],
])('%s is accepted up to its limits and no further', (field, good, bad) => {
  for (const value of good) expect(faults({ codeGroup: 1, [field]: value })).toEqual([]);
  for (const value of bad) expect(check({ [field]: value }).errors).toMatchObject([{ field }]);
});

test('from 2010 up to 2020 MHz is refused, citing section 3', () => {
  for (const frequencyMhz of [2010, 2019.9]) {
    expect(check({ frequencyMhz }).errors).toMatchObject([
      { code: 'frequency-uncoordinated', message: expect.stringContaining('section 3') },
    ]);
  }
});

test('coordinates that look swapped are said to be', () => {
  expect(faults({ latitude: -1.77, longitude: 43.37 })).toEqual([
    'latitude coordinates-swapped',
    'longitude coordinates-swapped',
  ]);
});

test('TDD has 32 code groups, and an FDD uplink is pointed to its downlink', () => {
  expect(faults({ frequencyMhz: 1910, codeGroup: 31 })).toEqual([]);
  expect(faults({ frequencyMhz: 1910, codeGroup: 32 })).toEqual(['codeGroup code-group-tdd']);
  expect(check({ frequencyMhz: 1950.2, codeGroup: 32 }).errors).toMatchObject([
    { code: 'code-group-uplink', message: expect.stringContaining('2140.2 MHz') },
  ]);
});

test('an omnidirectional antenna needs no azimuth', () => {
  for (const azimuthDeg of [null, undefined]) {
    expect(check({ azimuthDeg, horizontalPattern: '000ND00' }).station.azimuthDeg).toBeNull();
  }
});

test('a station is stored in one form', () => {
  const sent = { azimuthDeg: 360, tiltDeg: -0, name: ' Iru\u0301n ', remarks: '', emission: null };
  expect(check({ ...sent, verticalPattern: undefined }).station).toStrictEqual({
    ...sampleStation,
    azimuthDeg: 0,
    tiltDeg: 0,
    name: 'Irún',
    verticalPattern: '000ND00',
  });
});

test.each([
  [2127.6, 'FDD', [0, 31], [32, 63]],
  [1910, 'TDD', [0, 15], [16, 31]],
  [2022.6, 'TDD', [0, 15], [16, 31]],
])('Annex 2 shares the code groups at %d MHz (%s)', (frequencyMhz, mode, spanish, french) => {
  const preferred = (country) =>
    [...spanish, ...french].filter((codeGroup) =>
      hasPreferentialCode({ frequencyMhz, country, codeGroup }),
    );
  expect([modeOf(frequencyMhz), preferred('ES'), preferred('FR')]).toEqual([mode, spanish, french]);
});

test('a carrier off the raster or over the band edge gets a warning', () => {
  for (let step = 0; step < 275; step++) {
    expect(warnings({ frequencyMhz: Number((2112.6 + step * 0.2).toFixed(1)) })).toEqual([]);
  }
  expect(warnings({ frequencyMhz: 2112.5 })).toEqual(['off-raster']);
  expect(warnings({ frequencyMhz: 2112.4 })).toEqual(['over-band-edge']);
  expect(warnings({ frequencyMhz: 1977.7 })).toEqual(['off-raster', 'over-band-edge']);
});

test('a service date before silence could count as agreement gets a warning', () => {
  expect(warnings({}, '2027-06-01')).toEqual([]);
  expect(warnings({}, '2027-06-02')).toEqual(['service-date-early']);
});

test('a pattern code is taken apart', () => {
  expect(parsePattern('033PE10')).toEqual({ family: 'P', n: 33, variant: 4, m: 10 });
  expect(parsePattern('033EA05\n')).toBeUndefined();
});

test('a renamed carrier is the same station, and the next sector is not', () => {
  const key = (change) => sameStationKey(check(change).station);
  expect(key({ name: 'Other', latitude: 43.368611 })).toBe(key({}));
  // The form writes 1°46'52.5" W as 001W4653.
  expect(key({ longitude: -1.78125 })).toBe(key({ longitude: -1.7813889 }));
  expect(key({ longitude: 1.7736 })).not.toBe(key({}));
  expect(key({ azimuthDeg: 240 })).not.toBe(key({}));
  expect(key({ frequencyMhz: 2132.6 })).not.toBe(key({}));
});
