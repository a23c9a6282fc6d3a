import fc from 'fast-check';
import { Antenna } from '../../src/domain/propagation/antenna/antenna';
import { pointAt } from '../../src/modules/screening/geometry/plane';
import { loadCurves } from '../../src/modules/screening/curves/load-curves';
import { Site } from '../../src/modules/screening/search/site';
import { compare } from './reference/compare';
import { evenly, hardStation } from './reference/hard-stations';

// For a wider search: SCREENING_RUNS=1000 SCREENING_SEED=7 npx jest test/screening/search
const runs = Number(process.env.SCREENING_RUNS ?? 6);
const seed = Number(process.env.SCREENING_SEED ?? 2010);
const options = { seed, unbiased: true, endOnFailure: true };

const curves = loadCurves();

test(
  'the fast search misses nothing that the exhaustive one finds, and invents nothing',
  () => {
    fc.assert(
      fc.property(hardStation, (station) => {
        for (const { missedDb, misreadDb, gapM } of compare(station, curves)) {
          expect(missedDb).toBeLessThan(0.05);
          expect(misreadDb).toBeLessThan(0.05);
          expect(gapM).toBeLessThan(0.1);
        }
      }),
      { ...options, numRuns: runs },
    );
  },
  runs * 20_000,
);

test('no point of a sector has a field above the bound for that sector', () => {
  const logarithmic = (min: number, max: number) =>
    evenly(min, max).map((exponent) => 10 ** exponent);
  const sector = fc
    .tuple(evenly(-4, 4), logarithmic(-3, -0.3), logarithmic(-1, 2), logarithmic(-3, 0.5))
    .map(([bearing, spread, near, depth]) => ({ bearing, spread, near, far: near * (1 + depth) }));
  const shares = [0, 0.2, 0.45, 0.8, 1];
  fc.assert(
    fc.property(
      hardStation,
      fc.array(sector, { minLength: 8, maxLength: 8 }),
      (station, sectors) => {
        const site = new Site(station, curves);
        const antenna = new Antenna(station);
        for (const { bearing, spread, near, far } of sectors) {
          const fields = shares.flatMap((a) =>
            shares.map((b) => {
              const point = pointAt(bearing + (2 * a - 1) * spread, near + b * (far - near));
              return site.read(antenna, point).field;
            }),
          );
          const bound = site.highest(antenna, { bearing, spread, near, far });
          expect(Math.max(...fields)).toBeLessThan(bound + 0.02);
        }
      },
    ),
    { ...options, numRuns: 40 * runs },
  );
});
