import { chordKm, vectorOf } from '../../src/modules/screening/geometry/plane';
import { REACH_KM } from '../../src/modules/own-stations/concerned/reach';
import { loadList, randomFrom } from '../../test/own-stations/lists';
import { lodge, ok } from '../../test/requests/desk';
import { sampleStation } from '../../test/stations/sample-station';
import { startApp } from '../../test/support/app';
import { type BenchLine, millisecondsOf } from '../line';

const CALLS_A_ROUND = 10;
const CARRIERS = [2122.6, 2127.6, 2132.6];
const NEWCOMER = vectorOf([sampleStation.longitude, sampleStation.latitude]);

/** Sites of three sectors and three carriers over northern Spain, within reach or from just beyond it. */
function stationsOf(count: number, isInReach: boolean): object[] {
  const random = randomFrom(isInReach ? 1 : 2);
  const stations: object[] = [];
  while (stations.length < count) {
    const [longitude, latitude] = [
      +(-7 + 9 * random()).toFixed(4),
      +(40 + 3.3 * random()).toFixed(4),
    ];
    if (chordKm(NEWCOMER, vectorOf([longitude, latitude])) <= REACH_KM !== isInReach) continue;
    for (const azimuthDeg of [0, 120, 240]) {
      for (const frequencyMhz of CARRIERS) {
        const name = `Site ${latitude} ${longitude} ${azimuthDeg}`;
        stations.push({
          name,
          latitude,
          longitude,
          frequencyMhz,
          azimuthDeg,
          codeGroup: stations.length % 64,
        });
      }
    }
  }
  return stations.slice(0, count);
}

type Probes = Record<'the panel' | 'the count', () => Promise<number>>;

async function sideWith(inReach: number, outside: number): Promise<Probes> {
  const app = await startApp();
  const { fr, es } = await app.addCast();
  await loadList(es, [...stationsOf(inReach, true), ...stationsOf(outside, false)]);
  const { path, reference } = await lodge(fr);
  return {
    'the panel': async () => ok(await es.get(`${path}/concerned`)).total,
    'the count': async () =>
      ok(await es.post('/concerned-counts', { requests: [reference] })).counts[reference],
  };
}

export const line: BenchLine = {
  what: 'the stations that a request concerns, at ten times the stations outside its reach',
  target: { atMost: 1.5 },
  async run(bench) {
    const [inReach, outside] = [bench.size(2000), bench.size(48_000)];
    const [small, large] = [
      await sideWith(inReach, outside / 10),
      await sideWith(inReach, outside),
    ];
    const time = (probe: () => Promise<number>) => async (): Promise<number> =>
      (await millisecondsOf(async () => {
        for (let call = 0; call < CALLS_A_ROUND; call++) await probe();
      })) / CALLS_A_ROUND;

    const concerned = await large['the panel']();
    const figures: Record<string, string | number> = {
      'own stations': inReach + outside,
      concerned,
    };
    let [ratio, slowest] = [0, 0];
    for (const name of ['the panel', 'the count'] as const) {
      const ms = await bench.medians({ small: time(small[name]), large: time(large[name]) }, 9);
      figures[name] = `${ms.small.toFixed(1)} ms, then ${ms.large.toFixed(1)} ms`;
      ratio = Math.max(ratio, ms.large / ms.small);
      slowest = Math.max(slowest, ms.large);
    }
    const conditions = {
      'under 200 ms': slowest < 200,
      'the same stations at both sizes': concerned === (await small['the panel']()),
    };
    return { ratio, figures, conditions };
  },
};
