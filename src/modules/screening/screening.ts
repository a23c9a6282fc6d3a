import type { FieldIssue, Params } from '../../platform/problems/problem';
import type { LimitPlace, LimitRule } from '../../domain/stations/limits';
import type { CurveSource } from '../../domain/propagation/curves';

/** One limit, and the point at which the station's field comes closest to it or exceeds it most. */
export interface Criterion {
  where: LimitPlace;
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
  rule: LimitRule;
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
