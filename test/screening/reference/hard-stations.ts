import fc from 'fast-check';
import { readBorder, readSixKmLine } from '../../../src/modules/screening/geometry/map-files';
import type { Position } from '../../../src/modules/screening/geometry/plane';
import { PATTERN_RANGES } from '../../../src/domain/stations/pattern';
import type { Station } from '../../../src/domain/stations/station';
import { sampleStation } from '../../stations/sample-station';

/** Spread evenly, where fast-check's own numbers crowd towards zero. */
export function evenly(min: number, max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: 0, max: 1e7 })).map((n) => min + ((max - min) * n) / 1e7);
}

const digits = (value: number, width: number) => String(value).padStart(width, '0');

export const anyPattern: fc.Arbitrary<string> = fc
  .constantFrom(...Object.entries(PATTERN_RANGES))
  .chain(([family, [min, max]]) => {
    const letters = family === 'P' ? 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' : 'ABCDEFGHI';
    return fc
      .tuple(
        fc.oneof(evenly(min, max), evenly(min, min + 9)).map(Math.round),
        family.length === 1 ? fc.constantFrom(...letters) : fc.constant(''),
        fc.oneof(fc.constant(0), evenly(0, 30), evenly(0, 99)).map(Math.round),
      )
      .map(([n, letter, m]) => `${digits(n, 3)}${family}${letter}${digits(m, 2)}`);
  });

/** From `10 ** nearest` to `10 ** farthest` kilometres from one of the places. */
function around(places: Position[], nearest: number, farthest: number): fc.Arbitrary<Position> {
  return fc
    .tuple(evenly(0, places.length - 1), evenly(nearest, farthest), evenly(0, 2 * Math.PI))
    .map(([index, exponent, bearing]) => {
      const [longitude, latitude] = places[Math.round(index)]!;
      const km = 10 ** exponent;
      return [longitude + (km * Math.sin(bearing)) / 82, latitude + (km * Math.cos(bearing)) / 111];
    });
}

const [west, east, llivia] = readBorder() as [Position[], Position[], Position[]];
const HENDAYE: Position[] = west.slice(0, 15);
const CERBERE_TO_CAP_DE_CREUS: Position[] = [
  east.at(-1)!,
  [3.2, 42.34],
  [3.31, 42.32],
  [3.13, 42.52],
];

const position = fc.oneof(
  around([...west, ...east, ...llivia], -3, -1),
  around([...west, ...east, ...llivia], -1, 1.9),
  around([...readSixKmLine('FR').flat(), ...readSixKmLine('ES').flat()], -2, 0.7),
  around(HENDAYE, -2, 1.7),
  around(CERBERE_TO_CAP_DE_CREUS, -2, 1.7),
);

/** Narrow beams, hilltops, valleys, metres from the line, at sea, and in the wrong country. */
export const hardStation: fc.Arbitrary<Station> = fc
  .record({
    position,
    country: fc.constantFrom('FR' as const, 'ES' as const),
    frequencyMhz: fc.constantFrom(1902.6, 1977.4, 2022.4, 2112.6, 2167.4),
    effectiveHeightM: fc.oneof(evenly(-30, 150), evenly(150, 1500), evenly(-3000, 3500)),
    antennaHeightM: fc.oneof(evenly(1, 60), evenly(1, 400)),
    azimuthDeg: evenly(0, 359.9),
    horizontalPattern: fc.oneof(anyPattern, fc.constantFrom('033EA05', '002EA00', '000ND00')),
    verticalPattern: fc.oneof(anyPattern, fc.constantFrom('033TA10', '005TA00', '000ND00')),
    tiltDeg: fc.oneof(fc.constant(0), evenly(-12, 3), evenly(-12, 3), evenly(-90, 90)),
  })
  .map(({ position: [longitude, latitude], ...rest }) => ({
    ...(sampleStation as Station),
    ...rest,
    longitude,
    latitude,
  }));
