import { existsSync, readFileSync } from 'node:fs';
import { readStations } from '../../src/modules/exchange/reading/read-stations';
import { dayOf } from '../../src/domain/procedure/calendar';
import { loadCurves } from '../../src/modules/screening/curves/load-curves';
import { screen } from '../../src/modules/screening/verdict/screen';
import type { Station } from '../../src/domain/stations/station';
import { readCases } from '../../test/screening/expected-values';
import { Exhaustive } from '../../test/screening/reference/exhaustive';
import { REAL_SITES } from '../../test/screening/outside-files';
import { type BenchLine, millisecondsOf } from '../line';

/** The 193 real sites cannot be shipped. Without them, the 40 made-up stations of the tests. */
function stationsToScreen(): Station[] {
  if (!existsSync(REAL_SITES)) return readCases().map(({ station }) => station);
  const { rows } = readStations(readFileSync(REAL_SITES), {
    deemedPositiveFrom: dayOf(new Date()),
  });
  return rows.map(({ station }) => station as Station);
}

export const line: BenchLine = {
  what: 'the time of the exhaustive search, against the fast one',
  target: { atLeast: 150 },
  async run(bench) {
    const curves = loadCurves();
    const all = stationsToScreen();
    const stride = Math.round(all.length / bench.size(all.length));
    const stations = all.filter((_, index) => index % stride === 0);

    // Once over all of them first: the index is built once in a thread's life, not for each station.
    all.forEach((station) => screen(station, curves));
    const results = stations.map((station) => screen(station, curves));
    let missedDb = 0;
    const searchAll = (): void =>
      stations.forEach((station, index) => {
        const exhaustive = new Exhaustive(station, curves);
        for (const { where, fieldDbuvm } of results[index]!.criteria) {
          missedDb = Math.max(missedDb, exhaustive.highest(where) - fieldDbuvm);
        }
      });
    const ms = await bench.medians(
      {
        fast: () => millisecondsOf(() => stations.forEach((station) => screen(station, curves))),
        exhaustive: () => millisecondsOf(searchAll),
      },
      3,
    );
    return {
      ratio: ms.exhaustive / ms.fast,
      figures: {
        stations: `${stations.length} ${existsSync(REAL_SITES) ? 'real' : 'made-up'}`,
        'fast, ms a station': ms.fast / stations.length,
        'exhaustive, ms a station': ms.exhaustive / stations.length,
        'most missed, dB': missedDb,
      },
      conditions: { 'misses under 0.05 dB': missedDb < 0.05 },
    };
  },
};
