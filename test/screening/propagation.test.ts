import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Antenna } from '../../src/domain/propagation/antenna/antenna';
import { fitCurves } from '../../src/modules/screening/fitting/fit-curves';
import { DEGREE } from '../../src/domain/propagation/angles';
import { FIT_FILE } from '../../src/modules/screening/curves/curve-fit';
import { readCurveTable } from '../../src/modules/screening/curves/curve-table';
import {
  type Curves,
  DISTANCES_KM,
  FREQUENCIES_MHZ,
  HEIGHTS_M,
  SURFACES,
} from '../../src/domain/propagation/curves';
import { loadCurves } from '../../src/modules/screening/curves/load-curves';
import { Propagation, type SeaKind } from '../../src/domain/propagation/propagation';
import { scratchFolder } from '../support/scratch';
import { readVectors } from './expected-values';
import { ITU_TABLE } from './outside-files';
import { anyPattern, evenly } from './reference/hard-stations';

const withTable = existsSync(ITU_TABLE) ? test : test.skip;

function worstError(curves: Curves): number {
  const errors = readVectors('p1546-vectors.csv').map((row) => {
    const km = Number(row.land_km) + Number(row.sea_km);
    const field = new Propagation(curves, {
      frequencyMhz: Number(row.f_mhz),
      effectiveHeightM: Number(row.heff_m),
      antennaHeightM: Number(row.ha_m),
    }).field(km, Number(row.sea_km) / km, `${row.sea_type}_sea` as SeaKind);
    return Math.abs(field - Number(row.field_dbuvm));
  });
  expect(errors).toHaveLength(260);
  return Math.max(...errors);
}

describe('P.1546', () => {
  test('the fit is within 0.1 dB of the reference software', () => {
    expect(worstError(loadCurves())).toBeLessThan(0.1);
  });

  withTable("ITU's table gives the reference software's fields exactly", () => {
    expect(worstError(loadCurves(ITU_TABLE))).toBeLessThan(0.00001);
  });

  withTable('the fitting script makes the fit that is shipped', () => {
    const shipped: unknown = JSON.parse(readFileSync(FIT_FILE, 'utf8'));
    expect(JSON.stringify(fitCurves(loadCurves(ITU_TABLE)))).toBe(JSON.stringify(shipped));
  });

  test('a hilltop site is stronger at 6 km than at 3', () => {
    const hilltop = new Propagation(loadCurves(), { frequencyMhz: 2140, effectiveHeightM: 1200 });
    expect(hilltop.field(3, 0, 'cold_sea')).toBeCloseTo(69.0, 1);
    expect(hilltop.field(6, 0, 'cold_sea')).toBeCloseTo(73.7, 1);
  });
});

describe("a user's table", () => {
  const { figures } = loadCurves();
  const rows = SURFACES.flatMap((surface) =>
    FREQUENCIES_MHZ.flatMap((mhz) =>
      HEIGHTS_M.flatMap((height, h) =>
        DISTANCES_KM.map((km, d) =>
          [figures[surface][mhz][h]![d], mhz, surface, 10, km, height].join(),
        ),
      ),
    ),
  );
  const header = 'field_dbuvm,frequency_mhz,path,time_pct,distance_km,h1_m';
  const folder = scratchFolder();
  const tableOf = (...lines: string[]) => {
    writeFileSync(join(folder, 'table.csv'), lines.join('\r\n'));
    return () => readCurveTable(join(folder, 'table.csv'));
  };

  test('is read by the names of its columns', () => {
    expect(tableOf(`\ufeff${header}`, ...rows)()).toEqual({ source: 'table', figures });
  });

  test('is read as a French or Spanish spreadsheet saves it', () => {
    const saved = rows.map((row) => row.replaceAll(',', ';').replaceAll('.', ','));
    const titles = `"${header.toUpperCase().replaceAll(',', '";"')}"`;
    expect(tableOf(titles, ...saved)().figures).toEqual(figures);
  });

  test('is read with tabs, mixed line ends, a blank line and typeset minus signs', () => {
    const pasted = [header, ...rows].join('\n').replaceAll(',', '\t').replaceAll('-', '\u2212');
    expect(pasted).toContain('\u2212');
    expect(tableOf(pasted, '  ', '')().figures).toEqual(figures);
  });

  test('is refused when a field has lost its decimal mark or stands twice', () => {
    const withFirst = (...first: string[]) => tableOf(header, ...first, ...rows.slice(1));
    expect(withFirst('92,6814,600,land,10,1,10')).toThrow(/not a regular CSV.*line 2/);
    expect(withFirst('926814,600,land,10,1,10')).toThrow('has no field strength');
    expect(withFirst(rows[0]!, '80,600,land,10,1,10')).toThrow('has two field strengths');
  });

  test('is refused with the cause when it is absent, of another kind or incomplete', () => {
    expect(() => readCurveTable(join(folder, 'absent'))).toThrow(
      /--p1546-table: .* cannot be read/,
    );
    expect(() => readCurveTable(folder)).toThrow('is not a file');
    expect(tableOf('path,h1_m')).toThrow('lacks the columns frequency_mhz, time_pct');
    expect(tableOf(header, ',600,land,10,1,10', ...rows.slice(1))).toThrow(
      'has no field strength for frequency_mhz 600, path land, time_pct 10, distance_km 1, h1_m 10',
    );
  });
});

describe('antennas', () => {
  test('every loss is within 0.005 dB of the HCM program', () => {
    const errors = readVectors('antenna-vectors.csv').map((row) => {
      const loss = new Antenna({
        horizontalPattern: row.h_code!,
        verticalPattern: row.v_code!,
        azimuthDeg: Number(row.azimuth_deg),
        tiltDeg: Number(row.tilt_deg),
      }).lossDb(Number(row.bearing_deg) * DEGREE, Number(row.elevation_deg) * DEGREE);
      return Math.abs(loss - Number(row.loss_db));
    });
    expect(errors).toHaveLength(300);
    expect(Math.max(...errors)).toBeLessThan(0.005);
  });

  test('a bearing just past north is close to an azimuth just short of it', () => {
    const mounting = { horizontalPattern: '033LA05', verticalPattern: '890TA00', tiltDeg: 0 };
    const loss = new Antenna({ ...mounting, azimuthDeg: 350 }).lossDb(5 * DEGREE, 0);
    expect(loss).toBeCloseTo(0.13, 2);
  });

  test('no direction within a spread has less loss than the bound for that spread', () => {
    const spread = evenly(-4, 0).map((exponent) => 10 ** exponent);
    const antenna = fc.record({
      horizontalPattern: anyPattern,
      verticalPattern: anyPattern,
      azimuthDeg: fc.constant(0),
      tiltDeg: fc.oneof(fc.constant(0), evenly(-10, 10), evenly(-90, 90)),
    });
    const elevation = fc.oneof(evenly(-0.1, 0.1), evenly(-1.5, 1.5));
    const shares = [-1, -0.6, -0.2, 0.3, 0.7, 1];
    fc.assert(
      fc.property(
        antenna,
        evenly(-4, 4),
        elevation,
        spread,
        spread,
        (mounting, bearing, up, across, tall) => {
          const tested = new Antenna(mounting);
          const height = Math.min(tall, Math.PI / 2 - Math.abs(up));
          const losses = shares.flatMap((a) =>
            shares.map((b) => tested.lossDb(bearing + a * across, up + b * height)),
          );
          return Math.min(...losses) >= tested.lossDb(bearing, up, across, height) - 0.005;
        },
      ),
      { seed: 1546, numRuns: 1500 },
    );
  });
});
