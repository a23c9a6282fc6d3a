import { type Pattern, parsePattern } from '../../stations/pattern';
import { DEGREE, wrap } from '../angles';
import { type Shape, shapeOf } from './shapes';

interface Turn {
  angle: number;
  ratio: number;
}

/** One pattern code, horizontal or vertical, with its extremes over any range of angles. */
export class Cut {
  readonly rear: number;
  private readonly shape: Shape;
  private readonly peaks: Turn[] = [];
  private readonly troughs: Turn[] = [];

  constructor(readonly pattern: Pattern) {
    this.shape = shapeOf(pattern);
    this.rear = this.at(Math.PI);

    // In every family the lobes point at whole degrees. The extra angle is just short of the rear,
    // where the floor of a wide W pattern jumps.
    const angles = Array.from({ length: 360 }, (_, index) => (index - 180) * DEGREE);
    const turns = [...angles, Math.PI - 1e-9].map((angle) => ({ angle, ratio: this.at(angle) }));
    turns.forEach((turn, index) => {
      const before = turns.at(index - 1)!.ratio;
      const after = turns[(index + 1) % turns.length]!.ratio;
      if (before === turn.ratio && after === turn.ratio) return;
      if (turn.ratio >= Math.max(before, after)) this.peaks.push(turn);
      if (turn.ratio <= Math.min(before, after)) this.troughs.push(turn);
    });
  }

  at(angle: number): number {
    return this.shape(wrap(angle));
  }

  /** The highest ratio within `spread` of `angle`. */
  highest(angle: number, spread: number): number {
    return this.extreme(angle, spread, this.peaks, 1);
  }

  lowest(angle: number, spread: number): number {
    return -this.extreme(angle, spread, this.troughs, -1);
  }

  private extreme(angle: number, spread: number, turns: Turn[], sign: number): number {
    if (spread === 0) return sign * this.at(angle);
    let extreme = Math.max(sign * this.at(angle - spread), sign * this.at(angle + spread));
    for (const turn of turns) {
      if (Math.abs(wrap(turn.angle - angle)) <= spread) {
        extreme = Math.max(extreme, sign * turn.ratio);
      }
    }
    return extreme;
  }
}

/** A network uses a handful of codes. The limit is for a file in which every row has its own. */
const MAX_REMEMBERED = 500;
const remembered = new Map<string, Cut>();

export function cutOf(code: string): Cut {
  let cut = remembered.get(code);
  if (!cut) {
    const pattern = parsePattern(code);
    if (!pattern) throw new Error(`${code} is not an antenna pattern code.`);
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    cut = new Cut(pattern);
    remembered.set(code, cut);
  }
  return cut;
}
