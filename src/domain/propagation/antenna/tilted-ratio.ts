import { DEGREE, wrap } from '../angles';
import type { Cut } from './cut';
import { LOWEST_RATIO } from './shapes';

/**
 * Directions from an antenna, in radians: up to `acrossSpread` either side of `across`, which is
 * measured round from the axis, and up to `upSpread` either side of the elevation `up`.
 */
export interface Directions {
  across: number;
  acrossSpread: number;
  up: number;
  upSpread: number;
}

// Each function gives the highest field ratio over the directions, by taking every term at its
// most favourable end. With no spread that is the HCM program's own formula.

function nearest(angle: number, spread: number): number {
  return Math.max(0, Math.abs(angle) - spread);
}

function farthest(angle: number, spread: number, limit: number): number {
  return Math.min(limit, Math.abs(angle) + spread);
}

/** The vertical family TA: the tilt is electrical, the same all round. */
export function electricalRatio(h: Cut, v: Cut, tilt: number, to: Directions): number {
  const steepest = Math.sin(farthest(to.up, to.upSpread, Math.PI / 2)) ** 2;
  const horizontal = h.highest(to.across, to.acrossSpread) * (1 - steepest) + steepest;
  return horizontal * v.highest(to.up - tilt, to.upSpread);
}

/** The same directions, or a few more, in the frame of an antenna that is tilted as a whole. */
export function inTiltedFrame(to: Directions, tilt: number): Directions {
  if (tilt === 0) return { ...to, across: wrap(to.across) };
  const [sinTilt, cosTilt] = [Math.sin(tilt), Math.cos(tilt)];
  const [sinUp, cosUp] = [Math.sin(to.up), Math.cos(to.up)];
  const ahead = cosUp * Math.cos(to.across);
  const up = Math.asin(Math.max(-1, Math.min(1, cosTilt * sinUp - sinTilt * ahead)));
  const upSpread = to.upSpread + Math.abs(sinTilt) * to.acrossSpread;

  // A step along either angle moves a direction by no more than that step, and near the antenna's
  // poles a small move can turn it any way.
  const parallel = Math.cos(farthest(up, upSpread, Math.PI / 2));
  const sideways = to.acrossSpread + to.upSpread * Math.min(1, Math.abs(sinTilt) / parallel);
  return {
    across: Math.atan2(cosUp * Math.sin(to.across), cosTilt * ahead + sinTilt * sinUp),
    acrossSpread: Math.min(Math.PI, sideways / parallel),
    up,
    upSpread,
  };
}

/** The vertical families PA to PZ, which have a downtilt of their own. */
export function builtInTiltRatio(h: Cut, v: Cut, to: Directions): number {
  const up = to.up + v.pattern.variant * DEGREE;
  const squeeze = 1 - v.pattern.variant / 90;
  const weightAt = (angle: number): number =>
    Math.cos(angle > 0 ? angle * squeeze : angle / squeeze) ** 12;
  const low = Math.max(up - to.upSpread, (-Math.PI / 2) * squeeze);
  const high = Math.min(up + to.upSpread, Math.PI / 2 / squeeze);
  const weight = Math.min(weightAt(low), weightAt(high));
  const horizontal = h.highest(to.across, to.acrossSpread);
  return Math.max(
    horizontal * v.highest(up, to.upSpread),
    (weight * horizontal + 1 - weight) * v.rear,
  );
}

/** From 0 on the axis to 1 at the back, by the angle and by how far the horizontal cut has fallen. */
function rearness(across: number, ratio: number, rear: number): number {
  const byAngle = across / Math.PI;
  if (rear === 1) return byAngle;
  const byRatio = Math.min(1, (1 - ratio) / (1 - rear));
  const trust = Math.min(1, 10 * (1 - rear));
  return (1 - trust) * byAngle + trust * byRatio;
}

/** Every other vertical family: the front and the back of the vertical cut are blended. */
export function blendedRatio(h: Cut, v: Cut, to: Directions): number {
  const steepest = Math.sin(farthest(to.up, to.upSpread, Math.PI / 2)) ** 2;
  const front = v.highest(-to.up, to.upSpread);
  let back = v.highest(Math.PI + to.up, to.upSpread);
  if (v.rear > h.rear) {
    const shrink = Math.sqrt(steepest + (h.rear / v.rear) ** 2 * (1 - steepest));
    back = Math.max(LOWEST_RATIO, back * shrink);
  } else if (v.rear < h.rear && front > back) {
    back += ((front - back) * (h.rear - v.rear)) / (1 - v.rear);
  }

  const horizontal = h.highest(to.across, to.acrossSpread);
  const widest = farthest(to.across, to.acrossSpread, Math.PI);
  const blend =
    back > front
      ? rearness(widest, h.lowest(to.across, to.acrossSpread), h.rear)
      : rearness(nearest(to.across, to.acrossSpread), horizontal, h.rear);

  const relative = horizontal / (1 - rearness(widest, horizontal, h.rear) * (1 - h.rear));
  const slope = relative < 1 ? steepest : Math.sin(nearest(to.up, to.upSpread)) ** 2;
  return (blend * back + (1 - blend) * front) * Math.sqrt(slope + relative ** 2 * (1 - slope));
}
