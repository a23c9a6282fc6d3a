import { LEGAL_ZONE } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { HOLD_CODES, type HoldCode, type Status } from '../../../domain/procedure/state';
import { ENDS_ON } from '../../agreement/agreement.repository';
import { hasStatusSql } from './status-sql';

// The SQL twin of `clearanceOn`, for lists and counts. `request` is the alias of a requests row,
// `state` that of its request_states row, and `now` gives an expression for the legal time.

type Now = () => string;

const THE_END = `coalesce(${ENDS_ON}::timestamp AT TIME ZONE '${LEGAL_ZONE}', 'infinity')`;

const ABSENT = '(SELECT min(code) FROM administrations WHERE by_correspondence)';

/** Null unless a side by correspondence is heard through a mailbox. */
const READ_ON = `(SELECT read_on FROM mailbox WHERE ${ABSENT} IS NOT NULL)`;

/** The day on which the mailbox was last read, if the answer to this request is awaited there. */
export function mailboxReadOnSql(state: string): string {
  return `CASE WHEN ${state}.requester <> ${ABSENT} THEN ${READ_ON} END`;
}

/** Whether its expiry, past or to come, is later than the last reading of that mailbox. */
function expiresUnread(state: string): string {
  return `(${state}.recorded_status IN ('reminded', 'deemed-positive')
    AND coalesce(${state}.outcome_on, ${state}.last_day + 1) BETWEEN coalesce(${READ_ON} + 1, 'infinity') AND 'infinity'
    AND ${state}.requester <> ${ABSENT} AND NOT ${state}.predates_holds)`;
}

/** Whether it is deemed positive, and its answer may lie unread in the mailbox. */
export function awaitsMailboxSql(state: string): string {
  return `(${expiresUnread(state)} AND ${hasStatusSql(state, 'deemed-positive', () => '(SELECT legal_now())')})`;
}

// No one index finds every kind of held request. An upper bound makes PostgreSQL expect few rows.
const MAY_BE_HELD = `ARRAY(SELECT request_id FROM request_states WHERE holds <> '{}'
  UNION ALL SELECT id FROM requests WHERE lodged_at BETWEEN ${THE_END} AND 'infinity'
  UNION ALL SELECT request_id FROM request_states unread WHERE ${expiresUnread('unread')})`;

/** Whether a hold stands on it, or will once silence makes it positive. */
export function hasHoldSql(state: string, codes: readonly HoldCode[]): string {
  const recorded = `${state}.holds <> '{}' AND ${state}.holds && '{${codes.join()}}'`;
  const afterTheEnd = `${lodgedAfterTheEnd(state)}
    AND ${state}.recorded_status IN ('awaiting-response', 'reminded', 'deemed-positive')`;
  const held = [
    recorded,
    codes.includes('agreement-ended') && afterTheEnd,
    codes.includes('reply-waiting') && awaitsMailboxSql(state),
  ].filter(Boolean);
  return `((${held.join(' OR ')}) AND ${notEnded(state)})`;
}

/** The holds that stand on it, or will once silence makes it positive. */
export function holdsSql(state: string): string {
  const each = HOLD_CODES.map(
    (code) => `CASE WHEN ${hasHoldSql(state, [code])} THEN '${code}' END`,
  );
  return `array_remove(ARRAY[${each.join()}], NULL)`;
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
  const held = `(${state}.holds <> '{}' OR ${lodgedAfterTheEnd(state)} OR ${expiresUnread(state)})`;
  const disputed = `(${state}.holds <> '{}')`;
  const conditions: Record<Clearance, () => string> = {
    cleared: () =>
      `${is('agreed')} AND NOT ${disputed} OR ${is('deemed-positive')} AND NOT ${held}`,
    'cleared-with-conditions': () => `${is('agreed-with-conditions')} AND NOT ${disputed}`,
    held: () =>
      `${is('deemed-positive')} AND ${held} OR (${is('agreed')} OR ${is('agreed-with-conditions')}) AND ${disputed}`,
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
    `(${isOdd(`${its}.agreed_days`)} OR ${isOdd(`${its}.deemed_days`)} AND NOT ${lodgedAfterTheEnd(its)}
      AND NOT ${expiresUnread(its)})`;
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
