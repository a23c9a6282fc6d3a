import { annulments } from './annulments';
import { addDays, type Day, dayOf } from './calendar';
import { clearanceOn, mayGoOnAir } from './clearance';
import type { Event, EventType, History } from './events';
import { countsFrom, fold, foldUpTo } from './fold';
import { outcomeOn } from './standing';
import type { RequestState } from './state';

interface Request {
  state: RequestState;
  events: History;
}

/**
 * The state at the end of `day`, as far as the history tells today. An entry into service and its
 * end count from the days that they name, whenever they were recorded.
 */
export function stateAtTheEndOf({ state, events }: Request, day: Day): RequestState {
  const ifPast = (date: Day | null): Day | null => (date && date <= day ? date : null);
  return {
    ...foldUpTo(events, day),
    inServiceFrom: ifPast(state.inServiceFrom),
    inServiceUntil: ifPast(state.inServiceUntil),
  };
}

/**
 * Whether its service was ended while its own history cleared it. No earlier agreement of its line
 * then comes back, whatever becomes of its outcome afterwards.
 */
export function closesLine({ state, events }: Request): boolean {
  if (!state.inServiceUntil) return false;
  const annulled = annulments(events);
  // The end that stands may be a correction of the day, which changes nothing here.
  const isRemoved = ({ sequence }: Event): boolean => {
    const striking = events[(annulled.get(sequence) ?? 0) - 1];
    return striking?.type === 'struck-out' && !striking.data.correctedBy;
  };
  const ends = events.filter(({ type }) => type === 'service-ended');
  const { sequence, recordedAt } = ends[ends.findLastIndex(isRemoved) + 1] ?? ends.at(-1)!;
  const before = events.slice(0, sequence - 1);
  const alone = { agreementEndsOn: null, superseded: false };
  const verdict = clearanceOn({ state: fold(before), events: before }, dayOf(recordedAt), alone);
  return mayGoOnAir(verdict.clearance);
}

/** In each list, the days on which something begins, stops, begins again, and so on. */
export interface TurningDays {
  /** The other side's express agreement. */
  agreedDays: Day[];
  /** A deemed agreement that nothing in the history holds. Its first day may lie ahead. */
  deemedDays: Day[];
}

const CHANGE_A_CLEARANCE: readonly EventType[] = [
  'confirmed',
  'rectification-accepted',
  'message-filed',
  'message-dismissed',
  'receipt',
];

/** When a request's own history clears it, which lets the database find the agreements of any day. */
export function turningDaysOf({ state, events }: Request): TurningDays {
  // Without one of these an outcome never changes, and nearly every history is spared more folds.
  const changes = events.some(({ type }) => CHANGE_A_CLEARANCE.includes(type));
  const expiry = state.reminder && addDays(state.reminder.lastDay, 1);
  const days = changes ? [expiry, ...events.map(countsFrom)] : [state.outcome?.on ?? expiry];
  const turning: TurningDays = { agreedDays: [], deemedDays: [] };
  const note = (list: Day[], day: Day, holds: boolean): void => {
    if (holds !== (list.length % 2 === 1)) list.push(day);
  };
  for (const day of [...new Set(days.filter((one) => one !== null))].sort()) {
    const then = changes ? foldUpTo(events, day) : state;
    const status = outcomeOn(then, day)?.status;
    const isAgreed = status === 'agreed' || status === 'agreed-with-conditions';
    note(turning.agreedDays, day, isAgreed && then.holds.length === 0);
    note(turning.deemedDays, day, status === 'deemed-positive' && then.holds.length === 0);
  }
  return turning;
}
