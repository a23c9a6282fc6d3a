import type { Day } from './calendar';
import type { History } from './events';
import { predatesHolds } from './holds';
import { outcomeOn } from './standing';
import { type HoldCode, POSITIVE_STATUSES, type RequestState } from './state';

export const CLEARANCES = ['cleared', 'cleared-with-conditions', 'held', 'not-cleared'] as const;
export type Clearance = (typeof CLEARANCES)[number];

/** What bears on a request's clearance from outside its own history. */
export interface Setting {
  /** The day from which a notice under section 8 ends the agreement. */
  agreementEndsOn: Day | null;
  /** Whether a later request of its line is the agreement in force. */
  superseded: boolean;
  /** Set if the answer is awaited in a mailbox: the day on which that was last read to its end. */
  mailboxReadOn?: Day | null;
}

export interface Verdict {
  clearance: Clearance;
  /** On an open request, those that will hold it if silence makes it positive. */
  holds: HoldCode[];
}

export function lodgedAfterTheEnd({ lodged }: RequestState, agreementEndsOn: Day | null): boolean {
  return agreementEndsOn !== null && agreementEndsOn <= lodged.on;
}

/** Whether the station may go on air on `day`. Whatever tells anybody so takes it from here. */
export function clearanceOn(
  { state, events }: { state: RequestState; events: History },
  day: Day,
  { agreementEndsOn, superseded, mailboxReadOn }: Setting,
): Verdict {
  const outcome = outcomeOn(state, day);
  const status = outcome?.status;
  if (state.inServiceUntil || (status && (superseded || !POSITIVE_STATUSES.includes(status))))
    return { clearance: 'not-cleared', holds: [] };
  if (status && status !== 'deemed-positive' && state.holds.length > 0)
    return { clearance: 'held', holds: [...state.holds] };
  if (status === 'agreed') return { clearance: 'cleared', holds: [] };
  if (status === 'agreed-with-conditions')
    return { clearance: 'cleared-with-conditions', holds: [] };

  const holds = [...state.holds];
  const isUnread = outcome && mailboxReadOn && mailboxReadOn < outcome.on;
  if (isUnread && !holds.includes('reply-waiting') && !predatesHolds(state, events))
    holds.push('reply-waiting');
  if (lodgedAfterTheEnd(state, agreementEndsOn) && !predatesHolds(state, events))
    holds.push('agreement-ended');
  if (!status) return { clearance: 'not-cleared', holds };
  return { clearance: holds.length > 0 ? 'held' : 'cleared', holds };
}

export function mayGoOnAir(clearance: Clearance): boolean {
  return clearance === 'cleared' || clearance === 'cleared-with-conditions';
}
