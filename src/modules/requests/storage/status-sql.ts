import type { Status } from '../../../domain/procedure/state';

// The SQL twin of `statusOn`, for lists and counts. `state` is the alias of a request_states row,
// and `now` an expression for the legal time.

export function statusSql(state: string, now: string): string {
  return `CASE
    WHEN ${state}.expires_at IS NULL OR ${state}.expires_at > ${now} THEN ${state}.recorded_status
    WHEN ${state}.recorded_status = 'reminded' THEN 'deemed-positive'
    ELSE 'overdue' END`;
}

/** Spelled out for each status, since no index can serve a comparison with `statusSql`. */
export function hasStatusSql(state: string, status: Status, now: () => string): string {
  const recorded = (as: Status): string => `${state}.recorded_status = '${as}'`;
  switch (status) {
    case 'awaiting-response':
    case 'reminded':
      return `(${recorded(status)} AND ${state}.expires_at > ${now()})`;
    case 'overdue':
      return `(${recorded('awaiting-response')} AND ${state}.expires_at <= ${now()})`;
    case 'deemed-positive':
      return `(${recorded(status)} OR (${recorded('reminded')} AND ${state}.expires_at <= ${now()}))`;
    default:
      return recorded(status);
  }
}
