import type { FieldIssue, Params } from '../problems/problem';

export const RULES = ['fdd-preferential', 'tdd-preferential', 'non-preferential'] as const;
export type Rule = (typeof RULES)[number];

export const PLACES = ['border', '6km', 'border-and-beyond'] as const;
/** Where a limit of Annex 1 applies. */
export type Place = (typeof PLACES)[number];

export const CURVE_SOURCES = ['fit', 'table'] as const;
export type CurveSource = (typeof CURVE_SOURCES)[number];

/** One limit, and the point at which the station's field comes closest to it or exceeds it most. */
export interface Criterion {
  where: Place;
  limitDbuvm: number;
  fieldDbuvm: number;
  /** The limit less the field: negative when the limit is exceeded. */
  marginDb: number;
  latitude: number;
  longitude: number;
  distanceKm: number;
  /** How much of the path to that point is over the sea. */
  seaKm: number;
}

/** A sentence in English, with what a client needs to word it in another language. */
export interface Remark {
  code: string;
  message: string;
  params?: Params;
}

/** Whether a station needs coordination under Annex 1. It is advice, and decides nothing. */
export interface Screening {
  coordinationRequired: boolean;
  rule: Rule;
  /** The smallest margin of the criteria. */
  marginDb: number;
  criteria: Criterion[];
  /** The most it may radiate without coordination, rounded down. */
  maxErpDbw: number;
  /** A position in the other country, in Andorra or out at sea. */
  warnings: FieldIssue[];
  assumptions: Remark[];
  methodVersion: string;
  dataVersion: string;
  curves: CurveSource;
}
