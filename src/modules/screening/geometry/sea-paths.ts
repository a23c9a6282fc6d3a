import { NEARLY_ALL_SEA, type SeaKind } from '../../../domain/propagation/propagation';
import { geography } from './geography';
import type { Plane } from './plane';
import { type Ranges, Region } from './region';
import { EVERYWHERE, type Sector } from './sector';

/** A path with less land than this is all sea. */
const LEAST_LAND_KM = 1e-6;

/** What the paths from a station to the points of a sector may have of sea. */
export interface SeaShares {
  least: number;
  most: number;
  kinds: SeaKind[];
}

const DRY: SeaShares = { least: 0, most: 0, kinds: ['cold_sea'] };

interface Sea {
  kind: SeaKind;
  region: Region;
  /** A path shorter than this does not reach the sea. */
  nearest: number;
}

function lengthUpTo(stretches: Ranges[], limit: number): number {
  let length = 0;
  for (const [near, far] of stretches) length += Math.max(0, Math.min(far, limit) - near);
  return length;
}

function shareOf(seaKm: number, range: number): number {
  if (seaKm === 0) return 0;
  return range - seaKm < LEAST_LAND_KM ? 1 : seaKm / range;
}

/**
 * Sorts the ranges of a sector into sea on every bearing and sea on some. Where no coast lies in
 * the sector all its bearings have the same surface, which its middle one tells.
 */
function stretchesOf({ region }: Sea, sector: Sector): { always: Ranges[]; maybe: Ranges[] } {
  const { bearing, spread, far } = sector;
  const coasts = spread > 0 ? region.edgeRanges({ bearing, spread, near: 0, far }) : [];
  const crossings = spread === 0 || coasts.length > 0 ? region.crossings(bearing, far) : [];
  if (spread === 0) for (const range of crossings) coasts.push([range, range]);
  coasts.sort((a, b) => a[0] - b[0]).push([far, far]);

  const always: Ranges[] = [];
  const maybe: Ranges[] = [];
  let reached = 0;
  for (const [start, end] of coasts) {
    if (start > reached) {
      const middle = (reached + start) / 2;
      const wet = crossings.reduce((was, range) => was !== range < middle, region.holdsStation);
      if (wet) always.push([reached, start]);
      reached = start;
    }
    if (end > reached) maybe.push([reached, end]);
    reached = Math.max(reached, end);
  }
  return { always, maybe };
}

/** Splits the paths from one station into land and sea. */
export class SeaPaths {
  private readonly seas: Sea[];

  constructor(plane: Plane) {
    this.seas = (['cold_sea', 'warm_sea'] as const).map((kind) => {
      const region = new Region(geography().seas[kind], plane);
      return { kind, region, nearest: region.holdsStation ? 0 : region.nearestEdge(EVERYWHERE) };
    });
  }

  /** For a sector of one point, `least` and `most` are its share and the last kind applies. */
  sharesIn(sector: Sector): SeaShares {
    const { near, far } = sector;
    const kinds: SeaKind[] = [];
    let [surelyNear, surelyFar, atMostNear, atMostFar] = [0, 0, 0, 0];
    let afloat = false;
    for (const sea of this.seas) {
      if (far <= sea.nearest) continue;
      const { always, maybe } = stretchesOf(sea, sector);
      if (always.length + maybe.length === 0) continue;
      kinds.push(sea.kind);
      afloat ||= sea.region.holdsStation;
      surelyNear += lengthUpTo(always, near);
      surelyFar += lengthUpTo(always, far);
      atMostNear += lengthUpTo(always, near) + lengthUpTo(maybe, near);
      atMostFar += lengthUpTo(always, far) + lengthUpTo(maybe, far);
    }
    if (kinds.length === 0) return DRY;

    // The share is highest if the sea beyond `near` comes first, and lowest if the land does.
    const most = shareOf(atMostFar, near + atMostFar - atMostNear);
    const least = shareOf(surelyNear, far - surelyFar + surelyNear);
    if (afloat) return { least: surelyFar > far - LEAST_LAND_KM ? 1 : least, most, kinds };
    return { least: Math.min(least, NEARLY_ALL_SEA), most: Math.min(most, NEARLY_ALL_SEA), kinds };
  }
}
