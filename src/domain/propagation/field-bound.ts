import { DISTANCES_KM, HEIGHTS_M, steps } from './curves';
import { firstAbove } from './logarithmic-axis';
import { MAX_HEIGHT_M, NEARLY_ALL_SEA, type Propagation, type SeaKind } from './propagation';

/**
 * Between two of these distances the field is as good as monotonic. They are close together from
 * 3 to 15 km, where the height that counts climbs and a hilltop site gets stronger with distance.
 */
const KNOTS_KM = [0.04, 1, 2, ...steps(3, 15, 0.125), ...DISTANCES_KM.filter((km) => km > 15)];

/** Fields at the knots are remembered for this many shares of sea, from none to nearly all. */
const LEVELS = 32;

/** The highest field of one transmitter over a range of distances. */
export class FieldBound {
  private readonly remembered: number[][] = [];
  private readonly knotsKm: number[];

  constructor(private readonly propagation: Propagation) {
    // The field has a corner, and often its peak, where the height passes that of a curve.
    const corners = [...HEIGHTS_M, MAX_HEIGHT_M].flatMap((m) => propagation.kmAtHeight(m) ?? []);
    this.knotsKm = [...KNOTS_KM, ...corners].sort((a, b) => a - b);
  }

  highest(nearKm: number, farKm: number, seaShare: number, sea: SeaKind): number {
    let highest = this.propagation.field(nearKm, seaShare, sea);
    if (farKm === nearKm) return highest;
    highest = Math.max(highest, this.propagation.field(farKm, seaShare, sea));

    const first = firstAbove(this.knotsKm, nearKm);
    const end = firstAbove(this.knotsKm, farKm);
    if (end - first <= 2) {
      // Exact, so that the bound closes in on the field as the range shrinks round a knot.
      for (let knot = first; knot < end; knot++) {
        highest = Math.max(highest, this.propagation.field(this.knotsKm[knot]!, seaShare, sea));
      }
      return highest;
    }
    const below = seaShare === 1 ? LEVELS + 1 : Math.floor(seaShare * LEVELS);
    const above = seaShare === 1 ? below : Math.ceil(seaShare * LEVELS);
    for (let level = below; level <= above; level++) {
      highest = Math.max(highest, this.atKnots(first, end, level, sea));
    }
    return highest;
  }

  private atKnots(first: number, end: number, level: number, sea: SeaKind): number {
    const seaShare = level > LEVELS ? 1 : Math.min(level / LEVELS, NEARLY_ALL_SEA);
    const slot = 2 * level + (level > 0 && sea === 'warm_sea' ? 1 : 0);
    const fields = (this.remembered[slot] ??= this.knotsKm.map(() => NaN));
    let highest = -Infinity;
    for (let knot = first; knot < end; knot++) {
      if (Number.isNaN(fields[knot])) {
        fields[knot] = this.propagation.field(this.knotsKm[knot]!, seaShare, sea);
      }
      highest = Math.max(highest, fields[knot]!);
    }
    return highest;
  }
}
