export const OMNIDIRECTIONAL = '000ND00';

/** The first and last number that each family of the HCM Agreement allows. */
export const PATTERN_RANGES = {
  ND: [0, 999],
  EA: [1, 65],
  EB: [1, 79],
  EC: [1, 96],
  DE: [1, 65],
  LA: [1, 120],
  KA: [0, 100],
  CA: [0, 100],
  CB: [0, 100],
  CC: [0, 100],
  TA: [1, 890],
  P: [1, 890],
  V: [0, 999],
  W: [0, 999],
} as const;

/** `P`, `V` and `W` stand for PA to PZ, VA to VI and WA to WI. */
export type PatternFamily = keyof typeof PATTERN_RANGES;

/** An antenna pattern code such as `033EA05`, taken apart. */
export interface Pattern {
  family: PatternFamily;
  /** The first three digits. What they mean depends on the family. */
  n: number;
  /** For `P`, `V` and `W`, the rank of the second letter, from 0 for A. Otherwise 0. */
  variant: number;
  /** The last two digits: for most families the floor, in percent of the field. */
  m: number;
}

const CODE = /^(\d{3})(?:(ND|E[ABC]|DE|LA|KA|C[ABC]|TA)|(P[A-Z]|[VW][A-I]))(\d\d)$/;

/** Reads a code of a known family, whether or not its number is in range. */
export function splitPattern(code: string): Pattern | undefined {
  const [, n, plain, lettered, m] = CODE.exec(code) ?? [];
  if (n === undefined) return undefined;
  return {
    family: (plain ?? lettered?.[0]) as PatternFamily,
    n: Number(n),
    variant: lettered ? lettered.charCodeAt(1) - 'A'.charCodeAt(0) : 0,
    m: Number(m),
  };
}

/** Undefined for anything but a valid code. */
export function parsePattern(code: string): Pattern | undefined {
  const pattern = splitPattern(code);
  if (!pattern) return undefined;
  const [min, max] = PATTERN_RANGES[pattern.family];
  return pattern.n >= min && pattern.n <= max ? pattern : undefined;
}
