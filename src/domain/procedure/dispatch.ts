import { eventsOfActsThatAre } from './acts';
import { annulments } from './annulments';
import type { Day } from './calendar';
import {
  type Dispatch,
  type Event,
  type History,
  isOnBehalf,
  isRemark,
  predatesDispatch,
} from './events';
import type { Dispatching, RequestState } from './state';

/** Once a request has been answered or withdrawn, these letters have nothing left to say. */
const MOOT_ONCE_CLOSED = [
  'lodged',
  'message-dismissed',
  ...eventsOfActsThatAre('moot-once-closed'),
];

/** A side's own step of the procedure. What it records for the other side has been received. */
export function isAddressed(event: Event): boolean {
  return (
    event.administration !== null &&
    event.type !== 'dispatched' &&
    !isOnBehalf(event) &&
    !isRemark(event)
  );
}

/** For each act that needs a dispatch, by its sequence, how far that has got. */
export function dispatchesOf(history: History): Map<number, Dispatching> {
  const dispatches = new Map<number, Dispatching>();
  let annulled: Map<number, number> | undefined;
  for (const event of history) {
    if (event.type === 'dispatched') {
      const { event: act, on, means, lastDay } = event.data;
      const before = dispatches.get(act.sequence) ?? NOT_DISPATCHED;
      annulled ??= annulments(history);
      const stands = !annulled.has(event.sequence);
      dispatches.set(act.sequence, {
        standing: before.standing ?? (stands ? { on, means, sequence: event.sequence } : null),
        // One that is struck out still starts the period until another does, so no period shrinks.
        // A signed one repeats the day from which its sender counts, whatever stood before.
        start: (before.standing && !event.signed) || !lastDay ? before.start : { on, lastDay },
        latest: on,
        told: true,
      });
    } else if (event.type === 'dispatch-undone') {
      const { sequence } = event.data.event;
      dispatches.set(sequence, { ...(dispatches.get(sequence) ?? NOT_DISPATCHED), standing: null });
    } else if (isAddressed(event) && !predatesDispatch(event)) {
      dispatches.set(event.sequence, withItsAct(event.dispatch, event.sequence));
    }
  }
  return dispatches;
}

const NOT_DISPATCHED: Dispatching = { standing: null, start: null, latest: null, told: false };

function withItsAct(dispatch: Dispatch | null, sequence: number): Dispatching {
  if (!dispatch) return NOT_DISPATCHED;
  const { on, means } = dispatch;
  return { standing: { on, means, sequence }, start: null, latest: on, told: means !== 'declared' };
}

export function lacksDispatch(
  { dispatches }: Pick<RequestState, 'dispatches'>,
  sequence: number,
): boolean {
  return dispatches.get(sequence)?.standing === null;
}

/** The first dispatch that stands for an event, if it has one. */
export function dispatchOf({ dispatches }: RequestState, event: Event): Dispatch | null {
  const dispatch = (dispatches.get(event.sequence) ?? { standing: event.dispatch }).standing;
  return dispatch ? { on: dispatch.on, means: dispatch.means } : null;
}

/** The period that a lodging or a reminder starts, before any extension. */
export function periodOf(
  event: Event & { type: 'lodged' | 'reminder-sent' },
  dispatches: RequestState['dispatches'],
): { on: Day; lastDay: Day } {
  const start = dispatches.get(event.sequence)?.start;
  return start ?? { on: event.effectiveOn, lastDay: event.data.lastDay };
}

/** The acts in force whose letters have yet to leave, in the order of recording. */
export function lettersToPost(history: History, state: RequestState): Event[] {
  const waiting = history.filter(({ sequence }) => lacksDispatch(state, sequence));
  if (waiting.length === 0) return waiting;
  const annulled = annulments(history);
  const closed = state.outcome !== null && state.outcome.status !== 'deemed-positive';
  return waiting.filter(
    ({ sequence, type }) => !annulled.has(sequence) && !(closed && MOOT_ONCE_CLOSED.includes(type)),
  );
}
