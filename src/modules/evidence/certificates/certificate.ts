import { annulments } from '../../../domain/procedure/annulments';
import type { Day } from '../../../domain/procedure/calendar';
import type { Verdict } from '../../../domain/procedure/clearance';
import type { Event } from '../../../domain/procedure/events';
import { begin, evolve } from '../../../domain/procedure/evolve';
import { eventsInForce } from '../../../domain/procedure/fold';
import { type Outcome, POSITIVE_STATUSES } from '../../../domain/procedure/state';
import type { Dossier } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import type { Surroundings } from '../../requests/history/surroundings';

export const SUPERSESSION_CAUSES = [
  'set-aside',
  'struck-out',
  'replaced',
  'rectified',
  'service-ended',
] as const;

export interface Supersession {
  cause: (typeof SUPERSESSION_CAUSES)[number];
  on: Day;
  /** The reference of the request that took its place. */
  replacedBy: string | null;
}

/** One outcome that a request has, or once had. It follows from the events: nothing is stored. */
export interface Certificate extends Verdict {
  /** Of the event that closed the request. */
  sequence: number;
  /** Printed on it, and enough to ask whether it still stands. */
  code: string;
  outcome: Outcome;
  /** The history for as long as that outcome stood. */
  history: RecordedEvent[];
  superseded: Supersession | null;
}

const CODE_LENGTH = 24;

function closesRequest(event: Event): boolean {
  if (event.type === 'struck-out') return event.data.event.type === 'lodged';
  return ['responded', 'deemed-positive', 'withdrawn', 'rectification-accepted'].includes(
    event.type,
  );
}

/** The event that took an outcome out of force, if one did. */
function endOf(closing: Event, events: readonly Event[]): Event | undefined {
  const annulment = annulments(events).get(closing.sequence);
  if (annulment) return events[annulment - 1];
  const inForce = eventsInForce(events);
  return inForce.slice(inForce.indexOf(closing) + 1).find(closesRequest);
}

/** A setting aside follows its cause, and the right act of a correction follows its striking out. */
function firstOfItsStep(event: Event, events: readonly Event[]): number {
  const cause = event.type === 'set-aside' ? event.data.cause : event.sequence;
  const before = events[cause - 2];
  return before?.type === 'struck-out' && before.data.correctedBy ? before.sequence : cause;
}

function outcomeOf(closing: Event, history: readonly Event[]): Outcome {
  const inForce = eventsInForce(history);
  return inForce.slice(0, inForce.indexOf(closing) + 1).reduce(evolve, begin(history)).outcome!;
}

function supersessionBy({ type, effectiveOn: on }: Event): Supersession {
  const cause = type === 'struck-out' || type === 'set-aside' ? type : 'rectified';
  return { cause, on, replacedBy: null };
}

/** Oldest first. Only the one of the outcome in force has the request's clearance. */
export function certificatesOf(
  { events, state: { inServiceUntil } }: Dossier,
  { clearance, holds, supersededBy }: Surroundings,
): Certificate[] {
  const replacement: Supersession | null = supersededBy && {
    cause: 'replaced',
    on: supersededBy.on,
    replacedBy: supersededBy.reference,
  };
  const ending: Supersession | null = inServiceUntil && {
    cause: 'service-ended',
    on: inServiceUntil,
    replacedBy: null,
  };
  return events.filter(closesRequest).map((closing) => {
    const { sequence, digest } = closing;
    const end = endOf(closing, events);
    const history = events.slice(0, end && Math.max(sequence, firstOfItsStep(end, events) - 1));
    const outcome = outcomeOf(closing, history);
    // An end of service takes nothing from a refusal or a withdrawal.
    const ended = POSITIVE_STATUSES.includes(outcome.status) ? ending : null;
    return {
      sequence,
      code: digest.slice(0, CODE_LENGTH),
      outcome,
      history,
      ...(end
        ? { superseded: supersessionBy(end), clearance: 'not-cleared', holds: [] }
        : { superseded: ended ?? replacement, clearance, holds }),
    };
  });
}

/** The certificate of the outcome in force, which neither a replacement nor the end of service takes away. */
export function currentOf(certificates: Certificate[]): Certificate | undefined {
  return certificates.find(
    ({ superseded }) => !superseded || ['replaced', 'service-ended'].includes(superseded.cause),
  );
}
