import { setImmediate } from 'node:timers/promises';
import { overlapOf } from '../../../domain/stations/overlap';
import { chordKm, type Vector, vectorOf } from '../../screening/geometry/plane';
import { REACH_KM, type Spot } from './reach';

/** Other calls get a turn after this many distances, which take a few milliseconds. */
const DISTANCES_A_TURN = 200_000;

/** The stations on one carrier at one position. */
export interface Crowd extends Spot {
  stations: number;
}

function placeOf({ longitude, latitude }: Spot): Vector {
  return vectorOf([longitude, latitude]);
}

/** In a straight line, which within reach is shorter than the way over the ground by under a metre. */
export function distanceKm(from: Spot, to: Spot): number {
  return chordKm(placeOf(from), placeOf(to));
}

export function isConcerned(newcomer: Spot, own: Spot): boolean {
  return (
    !!overlapOf(newcomer.frequencyMhz, own.frequencyMhz) && distanceKm(newcomer, own) <= REACH_KM
  );
}

/** For each newcomer, how many stations `isConcerned` accepts. The sectors of a site share the work. */
export async function countConcerned(newcomers: Spot[], crowds: Crowd[]): Promise<number[]> {
  const carriers = new Map<number, { place: Vector; stations: number }[]>();
  for (const crowd of crowds) {
    if (!carriers.has(crowd.frequencyMhz)) carriers.set(crowd.frequencyMhz, []);
    carriers.get(crowd.frequencyMhz)!.push({ place: placeOf(crowd), stations: crowd.stations });
  }
  let distances = 0;
  function countFor(newcomer: Spot): number {
    const from = placeOf(newcomer);
    let count = 0;
    for (const [frequencyMhz, some] of carriers) {
      if (!overlapOf(newcomer.frequencyMhz, frequencyMhz)) continue;
      for (const { place, stations } of some)
        if (chordKm(from, place) <= REACH_KM) count += stations;
      distances += some.length;
    }
    return count;
  }

  const known = new Map<string, number>();
  const counts: number[] = [];
  for (const newcomer of newcomers) {
    const key = [newcomer.latitude, newcomer.longitude, newcomer.frequencyMhz].join();
    if (!known.has(key)) known.set(key, countFor(newcomer));
    counts.push(known.get(key)!);
    if (distances < DISTANCES_A_TURN) continue;
    distances = 0;
    await setImmediate();
  }
  return counts;
}
