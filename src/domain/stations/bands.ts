import type { Country } from '../procedure/parties';
import type { Station } from './station';

export const MODES = ['FDD', 'TDD'] as const;
export type Mode = (typeof MODES)[number];

export interface Band {
  fromMhz: number;
  toMhz: number;
  /** How a base station transmits there. */
  mode: Mode;
}

/** Section 3. Both ends of a band belong to it. */
export const BANDS: readonly Band[] = [
  { fromMhz: 1900, toMhz: 1980, mode: 'TDD' },
  { fromMhz: 2020, toMhz: 2025, mode: 'TDD' },
  { fromMhz: 2110, toMhz: 2170, mode: 'FDD' },
];

/** Section 3 leaves this part, up to but without its upper end, to uncoordinated applications. */
export const UNCOORDINATED = { fromMhz: 2010, toMhz: 2020 } as const;

/** Where FDD handsets transmit. Their base station transmits `duplexMhz` higher. */
export const FDD_UPLINK = { fromMhz: 1920, toMhz: 1980, duplexMhz: 190 } as const;

export const CARRIER_WIDTH_MHZ = 5;
export const RASTER_MHZ = 0.2;

/** Annex 2: the code groups on which each country has preference. */
export const PREFERENTIAL_CODE_GROUPS: Record<
  Mode,
  Record<Country, { from: number; to: number }>
> = {
  FDD: { ES: { from: 0, to: 31 }, FR: { from: 32, to: 63 } },
  TDD: { ES: { from: 0, to: 15 }, FR: { from: 16, to: 31 } },
};

export const LAST_CODE_GROUP: Record<Mode, number> = { FDD: 63, TDD: 31 };

export function bandOf(frequencyMhz: number): Band | undefined {
  return BANDS.find(({ fromMhz, toMhz }) => frequencyMhz >= fromMhz && frequencyMhz <= toMhz);
}

export function modeOf(frequencyMhz: number): Mode {
  return bandOf(frequencyMhz)?.mode ?? 'TDD';
}

export function hasPreferentialCode(
  station: Pick<Station, 'frequencyMhz' | 'country' | 'codeGroup'>,
): boolean {
  const { from, to } = PREFERENTIAL_CODE_GROUPS[modeOf(station.frequencyMhz)][station.country];
  return station.codeGroup >= from && station.codeGroup <= to;
}
