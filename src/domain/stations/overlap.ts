import { CARRIER_WIDTH_MHZ, FDD_UPLINK, modeOf } from './bands';

/** `uplink` is a TDD newcomer that transmits where an FDD station listens to its handsets. */
export const OVERLAPS = ['carrier', 'uplink'] as const;
export type Overlap = (typeof OVERLAPS)[number];

// One hertz, so that carriers exactly 5 MHz apart do not overlap by the error of binary fractions.
const TOLERANCE_MHZ = 1e-6;

/** How a newcomer's carrier falls on that of an existing station, if it does. */
export function overlapOf(newcomerMhz: number, existingMhz: number): Overlap | undefined {
  const meets = (mhz: number): boolean =>
    Math.abs(newcomerMhz - mhz) < CARRIER_WIDTH_MHZ - TOLERANCE_MHZ;
  if (meets(existingMhz)) return 'carrier';
  const listens = modeOf(existingMhz) === 'FDD' && meets(existingMhz - FDD_UPLINK.duplexMhz);
  return listens ? 'uplink' : undefined;
}

/** Ranges of MHz that hold every carrier that `overlapOf` accepts. */
export function rangesAround(newcomerMhz: number): [from: number, to: number][] {
  return [newcomerMhz, newcomerMhz + FDD_UPLINK.duplexMhz].map((mhz) => [
    mhz - CARRIER_WIDTH_MHZ,
    mhz + CARRIER_WIDTH_MHZ,
  ]);
}
