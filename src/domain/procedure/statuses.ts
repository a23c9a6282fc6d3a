export const OPEN_STATUSES = ['awaiting-response', 'overdue', 'reminded'] as const;
export const OUTCOMES = [
  'agreed',
  'agreed-with-conditions',
  'refused',
  'deemed-positive',
  'withdrawn',
] as const;
export const STATUSES = [...OPEN_STATUSES, ...OUTCOMES] as const;
export type Status = (typeof STATUSES)[number];

/** The outcomes that clear a station, unless it is held or superseded: see `clearance.ts`. */
export const POSITIVE_STATUSES: readonly Status[] = [
  'agreed',
  'agreed-with-conditions',
  'deemed-positive',
];
