import { existsSync } from 'node:fs';
import { readTerritories } from '../../src/modules/screening/geometry/map-files';
import { loadCurves } from '../../src/modules/screening/curves/load-curves';
import { screen } from '../../src/modules/screening/verdict/screen';
import { study } from '../../src/modules/screening/study/study';
import type { Station } from '../../src/domain/stations/station';
import { sampleStation } from '../stations/sample-station';
import { readCases } from './expected-values';
import { ITU_TABLE } from './outside-files';
import { Exhaustive } from './reference/exhaustive';

const fit = loadCurves();
const OMNI = {
  horizontalPattern: '000ND00',
  verticalPattern: '000ND00',
  azimuthDeg: null,
  tiltDeg: 0,
};
const stationWith = (changes: Partial<Station>) => ({ ...(sampleStation as Station), ...changes });
const screenWith = (changes: Partial<Station>) => screen(stationWith(changes), fit);
const codesOf = (remarks: { code: string }[]) => remarks.map(({ code }) => code);

describe('the 40 stations of an independent exhaustive search', () => {
  function expectAgreement(p1546Table?: string) {
    const cases = readCases();
    expect(cases).toHaveLength(40);
    for (const { station, expected } of cases) {
      const { rule, coordinationRequired, criteria } = screen(station, loadCurves(p1546Table));
      expect({ name: station.name, rule, coordinationRequired, criteria }).toMatchObject({
        ...expected,
        criteria: expected.criteria.map(({ where, limitDbuvm, fieldDbuvm }) => ({
          where,
          limitDbuvm,
          fieldDbuvm: expect.closeTo(fieldDbuvm, Math.log10(0.5 / 0.1)),
        })),
      });
    }
  }

  test('are within 0.1 dB with the fit', () => expectAgreement());
  (existsSync(ITU_TABLE) ? test : test.skip)("are within 0.1 dB with ITU's table", () =>
    expectAgreement(ITU_TABLE),
  );
});

test.each([
  ['FR', 2140, 32, 'fdd-preferential', [65, 37]],
  ['FR', 2140, 31, 'non-preferential', [37]],
  ['ES', 2140, 31, 'fdd-preferential', [65, 37]],
  ['FR', 1902.6, 16, 'tdd-preferential', [36]],
  ['ES', 2022.4, 16, 'non-preferential', [37]],
] as const)(
  '%s at %d MHz with group %d is under the rule %s',
  (country, frequencyMhz, codeGroup, rule, limits) => {
    const screening = screenWith({ country, frequencyMhz, codeGroup });
    expect(screening.rule).toBe(rule);
    expect(screening.criteria.map(({ limitDbuvm }) => limitDbuvm)).toEqual(limits);
  },
);

test('the highest power needs no coordination, and a tenth of a decibel more does', () => {
  for (const { station } of readCases()) {
    const { maxErpDbw } = screen(station, fit);
    const requiredAt = (erpDbw: number) => screen({ ...station, erpDbw }, fit).coordinationRequired;
    expect([requiredAt(maxErpDbw), requiredAt(maxErpDbw + 0.1)]).toEqual([false, true]);
  }
});

describe('the worst point', () => {
  test.each([
    ['Luchon', 42.79, 0.593, 4.311],
    ['Perpignan', 42.6986, 2.8956, 24.415],
    ['La Rhune', 43.3092, -1.6356, 0.017],
    ['Font-Romeu, for which it is on Llívia', 42.505, 2.04, 4.04],
  ])('of a plain antenna is the nearest one at %s', (_, latitude, longitude, km) => {
    const flat = { effectiveHeightM: 10, antennaHeightM: 10 };
    const [border] = screenWith({ ...OMNI, ...flat, latitude, longitude }).criteria;
    expect(border!.distanceKm).toBeCloseTo(km, 1);
  });

  test('of a hilltop site is not the nearest one', () => {
    // The border is 3 km away, where the field is 69 dB(µV/m).
    const hilltop = { ...OMNI, latitude: 42.79, longitude: 0.61, effectiveHeightM: 1200 };
    const [beyond] = screenWith({ ...hilltop, codeGroup: 0 }).criteria;
    expect(beyond!.distanceKm).toBeGreaterThan(4);
    expect(beyond!.fieldDbuvm).toBeGreaterThan(73.6);
  });

  test('of a station exactly on the line is at its foot', () => {
    const onVertex = { ...OMNI, latitude: 43.348991, longitude: -1.783879, codeGroup: 0 };
    const [worst] = screenWith(onVertex).criteria;
    expect(worst!.distanceKm).toBeLessThan(0.011);
    expect(worst!.fieldDbuvm).toBeCloseTo(137.7, 0);
  });

  test('of a station exactly on the shore is found across the water', () => {
    const shore = readTerritories().FR[0]!.filter(([x, y]) => x < -1.76 && y > 43.36 && y < 43.39);
    expect(shore.length).toBeGreaterThan(5);
    for (const [longitude, latitude] of shore) {
      const [here] = screenWith({ ...OMNI, longitude, latitude, effectiveHeightM: 30 }).criteria;
      const [beside] = screenWith({
        ...OMNI,
        longitude,
        latitude: latitude + 1e-6,
        effectiveHeightM: 30,
      }).criteria;
      expect(here!.fieldDbuvm).toBeCloseTo(beside!.fieldDbuvm, 0);
    }
  });

  test('of a level ridge, which no search could prove to the last hundredth, is still found', () => {
    const freak = {
      horizontalPattern: '002EA00',
      verticalPattern: '010DE25',
      tiltDeg: 81.5,
      azimuthDeg: 157,
    };
    const site = {
      latitude: 42.32374,
      longitude: 1.65232,
      effectiveHeightM: 942,
      antennaHeightM: 227,
    };
    const station = stationWith({ ...freak, ...site, codeGroup: 0 });
    const exhaustive = new Exhaustive(station, fit).highest('border-and-beyond');
    expect(screen(station, fit).criteria[0]!.fieldDbuvm).toBeGreaterThan(exhaustive - 0.05);
  });
});

describe('a position', () => {
  test.each([
    ['in Irun', 'FR', 43.3378, -1.7888, ['position-in-other-country']],
    ['in Llívia, for France', 'FR', 42.4644, 1.9814, ['position-in-other-country']],
    ['in Llívia, for Spain', 'ES', 42.4644, 1.9814, []],
    ['in Andorra', 'ES', 42.5063, 1.5218, ['position-in-andorra']],
    ['in the Gulf of Lion', 'FR', 42.6, 3.4, ['position-at-sea']],
    ['just off the beach at Hendaye', 'FR', 43.377, -1.765, []],
    ['in Madrid, for France', 'FR', 40.42, -3.7, ['position-outside-country']],
    ['in Paris, for Spain', 'ES', 48.86, 2.35, ['position-outside-country']],
    ['in Corsica', 'FR', 41.93, 8.74, []],
  ] as const)('%s (%s) gets its warnings', (_, country, latitude, longitude, codes) => {
    expect(codesOf(screenWith({ country, latitude, longitude }).warnings)).toEqual(codes);
  });

  test.each([
    ['FR', 48.86, 2.35],
    ['ES', 40.42, -3.7],
    ['FR', 52, 10],
    ['FR', 52, -10],
    ['ES', 35, -10],
    ['ES', 35, 10],
  ] as const)(
    'far from the border (%s, %d, %d) gets a plain answer',
    (country, latitude, longitude) => {
      for (const codeGroup of [0, 40]) {
        const screening = screenWith({ ...OMNI, country, latitude, longitude, codeGroup });
        expect(screening.coordinationRequired).toBe(false);
        expect(screening.marginDb).toBeGreaterThan(20);
        expect(codesOf(screening.assumptions)).toContain('off-map');
      }
    },
  );

  test('on Mallorca reaches France over the sea', () => {
    const mallorca = { ...OMNI, country: 'ES', latitude: 39.81, longitude: 2.79 } as const;
    const [worst] = screenWith(mallorca).criteria;
    expect(worst!.seaKm / worst!.distanceKm).toBeGreaterThan(0.7);
  });
});

test('a result states its assumptions and what it was made with', () => {
  const screening = screenWith({});
  expect(codesOf(screening.assumptions)).toEqual([
    'model',
    'no-terrain',
    'fitted-curves',
    'default-antenna-height',
  ]);
  expect(screening).toMatchObject({
    curves: 'fit',
    dataVersion: expect.stringMatching(/^[0-9a-f]{12}$/),
  });
  const given = screenWith({ antennaHeightM: 30 });
  expect(given.criteria).toEqual(screening.criteria);
  expect(codesOf(given.assumptions)).not.toContain('default-antenna-height');
});

describe('a study', () => {
  test('offers only changes that clear the station, and none if it is clear', () => {
    const offered = new Set<string>();
    for (const { station, expected } of readCases()) {
      const { remedies } = study(station, fit, false);
      if (!expected.coordinationRequired) expect(remedies).toEqual([]);
      for (const { code, change, marginDb } of remedies) {
        offered.add(code);
        expect(screen({ ...station, ...change }, fit)).toMatchObject({
          coordinationRequired: false,
          marginDb,
        });
      }
    }
    expect(offered.size).toBe(5);
  });

  test('offers the least downtilt that is enough', () => {
    const { station } = readCases().find((c) => c.station.name === 'CASE 10')!;
    const planned = { ...station, latitude: 42.56, azimuthDeg: 180, tiltDeg: 0, erpDbw: 30 };
    const { tiltDeg } = study(planned, fit, false).remedies.find(
      ({ code }) => code === 'more-downtilt',
    )!.change;
    expect(screen({ ...planned, tiltDeg: tiltDeg! + 1 }, fit).coordinationRequired).toBe(true);
  });

  test('follows each line from end to end, and peaks at its worst point', () => {
    const { station } = readCases().find((c) => c.station.name === 'CASE 5')!;
    const { profiles, criteria, patternLossDb } = study(station, fit, true);
    const lengths = profiles.map(({ line, points }) => `${line} ${Math.floor(points.at(-1)!.km)}`);
    expect(lengths).toEqual(['border 490', 'border 182', 'border 18', '6km 367', '6km 148']);
    for (const { where, fieldDbuvm } of criteria) {
      const points = profiles.filter(({ line }) => line === where).flatMap(({ points }) => points);
      expect(Math.max(...points.map((point) => point.fieldDbuvm))).toBeCloseTo(fieldDbuvm, 0);
    }
    expect([0, 45].map((off) => patternLossDb[station.azimuthDeg! + off])).toEqual([0, 3]);
  });
});
