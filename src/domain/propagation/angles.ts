export const DEGREE = Math.PI / 180;
const TURN = 2 * Math.PI;

/** Brings an angle into [-π, π). */
export function wrap(angle: number): number {
  return angle - TURN * Math.floor((angle + Math.PI) / TURN);
}
