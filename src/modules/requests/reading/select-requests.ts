import { type Day, dayOf, startOf } from '../../../domain/procedure/calendar';
import type { Clearance } from '../../../domain/procedure/clearance';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { OPEN_STATUSES, type Status } from '../../../domain/procedure/state';
import { invalid, Problem } from '../../../platform/problems/problem';
import { type Caller, isStaff } from '../../accounts/caller';
import { operatorKey } from '../../accounts/storage/operator.entity';
import { handlerSql, triageSql } from '../storage/handling-sql';
import {
  hasClearanceSql,
  hasHoldSql,
  inForceOnSql,
  notSupersededSql,
} from '../storage/clearance-sql';
import { hasStatusSql } from '../storage/status-sql';
import type { RequestFilters } from './request-filters';
import { searchCondition } from './search-condition';

/** The id of the site of a request `r`. */
export const SITE = 'site_of(r.station_key, r.operator_id)';

const ENTRY_SET_ASIDE = `s.reversed AND EXISTS (SELECT FROM events e WHERE e.request_id = r.id
  AND e.type = 'set-aside' AND e.data -> 'events' @> '[{"type": "service-entered"}]' OFFSET 0)`;

/** `FROM … WHERE …` over requests `r`, their states `s` and their screenings `m`. */
export interface Selection {
  text: string;
  values: unknown[];
  /** The column by which to order them in time. */
  lodgedAt: string;
  isFiltered: boolean;
  /** Adds a value to `values`, and returns its placeholder. */
  bind(value: unknown): string;
}

interface Context {
  caller: Caller;
  own: Country;
  now: Date;
  /** Today, or the day of `inForceOn`. */
  day: Day;
  bind: Selection['bind'];
  bindNow(): string;
  statusIn(state: string, statuses: readonly Status[]): string;
}

type Filters = Required<Omit<RequestFilters, 'sort'>>;
type Conditions = { [Name in keyof Filters]: (value: Filters[Name], context: Context) => string };

const CONDITIONS: Conditions = {
  status: (statuses, { statusIn }) => statusIn('s', statuses),
  clearance: (clearances, { bindNow }) => hasClearanceSql('r', 's', clearances, bindNow),
  hold: (codes, { bindNow }) => `${hasHoldSql('s', codes)} AND ${notSupersededSql('r', bindNow)}`,
  direction: (way, { bind, own }) =>
    `s.requester = ${bind(way === 'outgoing' ? own : neighbourOf(own))}`,
  operator: (name, { bind }) =>
    `r.operator_id IN (SELECT id FROM operators WHERE name_key = ${bind(operatorKey(name))})`,
  dueBefore: (day, { bind, statusIn }) =>
    `s.expires_at <= ${bind(startOf(day).toISOString())} AND ${statusIn('s', OPEN_STATUSES)}`,
  q: (text, { bind }) => searchCondition(text, bind),
  awaiting(what, { bind, own, now, statusIn }) {
    if (what === 'rectification') return `s.rectification_by = ${bind(neighbourOf(own))}`;
    if (what === 'dispatch')
      return `s.undispatched_by <> '{}' AND ${bind(own)} = ANY (s.undispatched_by)`;
    const waiting =
      what === 'answer'
        ? `s.requester = ${bind(own)} AND r.id IN (SELECT request_id FROM questions WHERE answer IS NULL)`
        : `r.id IN (SELECT request_id FROM extensions WHERE recorded_status = 'pending'
             AND proposed_by <> ${bind(own)} AND until >= ${bind(dayOf(now))})`;
    return `${waiting} AND ${statusIn('s', OPEN_STATUSES)}`;
  },
  difference: (codes, { bind }) =>
    `s.differences <> '{}' AND s.differences && ${bind(codes)}::text[]`,
  superseded: (wanted, { bindNow }) => `${wanted ? 'NOT' : ''} ${notSupersededSql('r', bindNow)}`,
  reversed: (wanted, { statusIn }) =>
    `${wanted ? '' : 'NOT'} (s.reversed AND NOT ${statusIn('s', ['agreed', 'deemed-positive'])})`,
  inForceOn(day, { bind, now }) {
    requireNotAfterToday(day, now, 'inForceOn');
    return inForceOnSql('r', 's', `${bind(day)}::date`);
  },
  service(which, { bind, bindNow, day }) {
    const asked = `${bind(day)}::date`;
    const entered = `coalesce(s.in_service_from <= ${asked}, false)`;
    const ended = `coalesce(s.in_service_until <= ${asked}, false)`;
    const has = (...clearances: Clearance[]): string =>
      hasClearanceSql('r', 's', clearances, bindNow);
    const conditions = {
      'on-air': () => `${entered} AND NOT ${ended}`,
      'not-on-air': () => `NOT ${entered} AND NOT ${ended}`,
      ended: () => ended,
      late: () =>
        `NOT ${entered} AND (r.station ->> 'serviceDate')::date < ${asked} AND ${has('cleared', 'cleared-with-conditions')}`,
      uncleared: () =>
        `(${entered} OR ${ENTRY_SET_ASIDE}) AND NOT ${ended} AND ${has('held', 'not-cleared')}`,
    };
    return conditions[which]();
  },
  batch: (id, { bind }) => `r.batch_id = ${bind(id)}`,
  batched: (wanted) => `r.batch_id IS ${wanted ? 'NOT' : ''} NULL`,
  site: (id, { bind }) => `${SITE} = ${bind(id)}`,
  handler(who, { caller, bind, own }) {
    requireStaff(caller, 'handler');
    const handlers = `SELECT ${handlerSql(bind(own))}`;
    if (who === 'none') return `NOT EXISTS (${handlers})`;
    return `EXISTS (${handlers} AND u.id = ${bind(who === 'me' ? caller.userId : who)})`;
  },
  triage(triage, { caller, bind, own }) {
    requireStaff(caller, 'triage');
    return `${triageSql(bind(own))} = ${bind(triage)}`;
  },
  marginMin: (margin, { bind }) => `m.margin_db >= ${bind(margin)}`,
  marginMax: (margin, { bind }) => `m.margin_db < ${bind(margin)}`,
};

/** What silence will have cleared by a later day is a forecast, and must not pass for the register. */
export function requireNotAfterToday(day: Day, now: Date, field: string): void {
  const latest = dayOf(now);
  if (day <= latest) return;
  const message = `must not be after today, ${latest}`;
  throw invalid([{ field, code: 'occurred-in-future', message, params: { latest } }]);
}

/** An operator belongs to an Administration too, and must not learn how that one works on its requests. */
function requireStaff(caller: Caller, filter: string): void {
  if (!isStaff(caller)) throw new Problem(403, 'forbidden', `Only staff may filter by ${filter}.`);
}

function conditionOf<Name extends keyof Filters>(
  name: Name,
  filters: Partial<Filters>,
  context: Context,
): string[] {
  const value = filters[name];
  return value === undefined ? [] : [CONDITIONS[name](value, context)];
}

const RARE_OUTCOMES: Status[] = ['agreed-with-conditions', 'refused', 'withdrawn'];

/** An operator's newest refusal may lie behind any number of agreements, so it has its own index. */
function asksForOwnRareOutcome(caller: Caller, { status, clearance }: RequestFilters): boolean {
  const isRare = status?.length === 1 && RARE_OUTCOMES.includes(status[0]!);
  return !isStaff(caller) && (isRare || clearance?.join() === 'cleared-with-conditions');
}

/** The requests that `caller` may see and `filters` let through. Lists, counts and exports share it. */
export function selectRequests(caller: Caller, filters: RequestFilters, now: Date): Selection {
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const bindNow = (): string => bind(now.toISOString());
  const statusIn: Context['statusIn'] = (state, statuses) =>
    `(${statuses.map((status) => hasStatusSql(state, status, bindNow)).join(' OR ')})`;
  const context = {
    caller,
    own: caller.administration,
    now,
    day: filters.inForceOn ?? dayOf(now),
    bind,
    bindNow,
    statusIn,
  };

  // An operator's account with no operator is compared with NULL, and so sees nothing.
  const visible = isStaff(caller) ? 'true' : `r.operator_id = ${bind(caller.operatorId)}`;
  const conditions = (Object.keys(CONDITIONS) as (keyof Filters)[]).flatMap((name) =>
    conditionOf(name, filters, context),
  );
  const byState = asksForOwnRareOutcome(caller, filters);
  if (byState) conditions.push('s.operator_id = r.operator_id');

  // Outer joins, although each finds exactly one row: PostgreSQL drops those that nothing reads.
  const text = `FROM requests r
    LEFT JOIN request_states s ON s.request_id = r.id
    LEFT JOIN screenings m ON m.request_id = r.id
    WHERE ${[visible, ...conditions].join(' AND ')}`;
  const lodgedAt = byState ? 's.lodged_at' : 'r.lodged_at';
  return { text, values, bind, lodgedAt, isFiltered: conditions.length > 0 };
}
