import { LEGAL_ZONE } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import type { HoldCode, Status } from '../../../domain/procedure/state';
import { ENDS_ON } from '../../agreement/agreement.repository';
import { hasStatusSql } from './status-sql';

// The SQL twin of `clearanceOn`, for lists and counts. `request` is the alias of a requests row,
// `state` that of its request_states row, and `now` gives an expression for the legal time.

type Now = () => string;

const THE_END = `coalesce(${ENDS_ON}::timestamp AT TIME ZONE '${LEGAL_ZONE}', 'infinity')`;

// No one index finds both kinds of held request. The upper bound makes PostgreSQL expect few rows.
const MAY_BE_HELD = `ARRAY(SELECT request_id FROM request_states WHERE holds <> '{}'
  UNION ALL SELECT id FROM requests WHERE lodged_at BETWEEN ${THE_END} AND 'infinity')`;

/** Whether a hold stands on it, or will once silence makes it positive. */
export function hasHoldSql(state: string, codes: readonly HoldCode[]): string {
  const recorded = `${state}.holds <> '{}' AND ${state}.holds && '{${codes.join()}}'`;
  const afterTheEnd = `${lodgedAfterTheEnd(state)}
    AND ${state}.recorded_status IN ('awaiting-response', 'reminded', 'deemed-positive')`;
  const held = codes.includes('agreement-ended') ? `${recorded} OR ${afterTheEnd}` : recorded;
  return `((${held}) AND ${notEnded(state)})`;
}

/** The holds that stand on it, or will once silence makes it positive. */
export function holdsSql(state: string): string {
  return `CASE WHEN NOT ${notEnded(state)} THEN '{}' WHEN ${hasHoldSql(state, ['agreement-ended'])}
    THEN ${state}.holds || '{agreement-ended}' ELSE ${state}.holds END`;
}

function notEnded(state: string): string {
  return `(${state}.in_service_until IS NULL)`;
}

function lodgedAfterTheEnd(state: string): string {
  return `(${state}.lodged_at >= ${THE_END} AND NOT ${state}.predates_holds)`;
}

/** As it would be if nothing superseded the request, and its service had not ended. */
function hasOwnClearance(state: string, clearances: readonly Clearance[], now: Now): string {
  const is = (status: Status): string => hasStatusSql(state, status, now);
  const held = `(${state}.holds <> '{}' OR ${lodgedAfterTheEnd(state)})`;
  const conditions: Record<Clearance, () => string> = {
    cleared: () => `${is('agreed')} OR ${is('deemed-positive')} AND NOT ${held}`,
    'cleared-with-conditions': () => is('agreed-with-conditions'),
    held: () => `${is('deemed-positive')} AND ${held}`,
    'not-cleared': () =>
      `NOT (${is('agreed')} OR ${is('agreed-with-conditions')} OR ${is('deemed-positive')})`,
  };
  return `(${clearances.map((clearance) => conditions[clearance]()).join(' OR ')})`;
}

/** The id of the later request of its line that took its place, or null. One that has ended still did. */
export function supersederSql(request: string, now: Now): string {
  return lastLaterInLine(
    request,
    `its.closes_line OR ${hasOwnClearance('its', ['cleared', 'cleared-with-conditions'], now)}`,
  );
}

/** Whether it was the agreement in force of its line at the end of `day`, which is not after today. */
export function inForceOnSql(request: string, state: string, day: string): string {
  const isOdd = (days: string): string => `width_bucket(${day}, ${days}) % 2 = 1`;
  const cleared = (its: string): string =>
    `(${isOdd(`${its}.agreed_days`)} OR ${isOdd(`${its}.deemed_days`)} AND NOT ${lodgedAfterTheEnd(its)})`;
  const tookItsPlace = `${cleared('its')} OR its.closes_line AND its.in_service_until <= ${day}`;
  return `(${cleared(state)} AND coalesce(${state}.in_service_until > ${day}, true)
    AND coalesce(${lastLaterInLine(request, tookItsPlace)} IS NULL, true))`;
}

/** `condition` is on the state `its`. */
function lastLaterInLine(request: string, condition: string): string {
  // Most requests are in no line, and are spared the walk along it. For many rows PostgreSQL gathers
  // all the replaced ids at once, and the IS NOT NULL lets it take them from their index.
  return `(CASE WHEN ${request}.replaces_id IS NOT NULL
      OR EXISTS (SELECT FROM requests next WHERE next.replaces_id = ${request}.id AND next.replaces_id IS NOT NULL)
    THEN (SELECT later.id FROM later_in_line(${request}.id) later
      JOIN request_states its ON its.request_id = later.id
      WHERE ${condition}
      ORDER BY later.place DESC LIMIT 1) END)`;
}

/** PostgreSQL expects a bare IS NULL to be rare, and would read every request to fill one page. */
export function notSupersededSql(request: string, now: Now): string {
  return `coalesce(${supersederSql(request, now)} IS NULL, true)`;
}

export function hasClearanceSql(
  request: string,
  state: string,
  clearances: readonly Clearance[],
  now: Now,
): string {
  const own = hasOwnClearance(state, clearances, now);
  const current = `(${notEnded(state)} AND ${notSupersededSql(request, now)})`;
  if (clearances.includes('not-cleared')) return `(${own} OR NOT ${current})`;
  const among = clearances.join() === 'held' ? `AND ${request}.id = ANY (${MAY_BE_HELD})` : '';
  return `(${own} AND ${current} ${among})`;
}

export function clearanceSql(request: string, state: string, now: Now): string {
  const cases = CLEARANCES.map((one) => `WHEN ${hasOwnClearance(state, [one], now)} THEN '${one}'`);
  return `CASE WHEN NOT ${notEnded(state)} OR ${supersederSql(request, now)} IS NOT NULL THEN 'not-cleared' ${cases.join(' ')} END`;
}
