import type { Day } from '../../procedure/calendar';
import { dueExpiry } from '../../procedure/due';
import type { Event } from '../../procedure/events';
import { annulments, fold } from '../../procedure/fold';
import type { Outcome } from '../../procedure/state';
import type { Dossier } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';

export const SUPERSESSION_CAUSES = ['set-aside', 'struck-out', 'replaced'] as const;

export interface Supersession {
  cause: (typeof SUPERSESSION_CAUSES)[number];
  on: Day;
  /** The reference of the request that took its place. */
  replacedBy: string | null;
}

/** A deemed agreement stands from its expiry, so it may be certified before it is on record. */
export type CertifiedEvent = RecordedEvent | Event;

/** One outcome that a request has, or once had. It follows from the events: nothing is stored. */
export interface Certificate {
  /** Of the event that closed the request. */
  sequence: number;
  /** Printed on it, and enough to ask whether it still stands. */
  code: string;
  outcome: Outcome;
  /** The history for as long as that outcome stood. */
  history: CertifiedEvent[];
  superseded: Supersession | null;
}

const CODE_LENGTH = 24;

function closesRequest(event: Event): boolean {
  if (event.type === 'struck-out') return event.data.event.type === 'lodged';
  return ['responded', 'deemed-positive', 'withdrawn'].includes(event.type);
}

/** Oldest first. `replacement` is set once a request that replaces this one has been cleared. */
export function certificatesOf(
  { events, state }: Dossier,
  replacement: Supersession | null,
  now: Date,
): Certificate[] {
  const due = dueExpiry(state, events.length + 1, now);
  const all = due?.type === 'deemed-positive' ? [...events, due] : [...events];
  const annulled = annulments(events);
  return all.filter(closesRequest).map(({ sequence }) => {
    const annulment = events.find((event) => event.sequence === annulled.get(sequence));
    const ended = annulment?.type === 'set-aside' ? annulment.data.cause : annulment?.sequence;
    const history = all.filter((event) => event.sequence < (ended ?? Infinity));
    const cause = annulment?.type === 'struck-out' ? 'struck-out' : 'set-aside';
    return {
      sequence,
      // From the event before, which is on record whether or not the job has run.
      code: events[sequence - 2]!.digest.slice(0, CODE_LENGTH),
      outcome: fold(history).outcome!,
      history,
      superseded: annulment ? { cause, on: annulment.effectiveOn, replacedBy: null } : replacement,
    };
  });
}

/** The certificate of the outcome in force, which a replacement does not take away. */
export function currentOf(certificates: Certificate[]): Certificate | undefined {
  return certificates.find(({ superseded }) => !superseded || superseded.cause === 'replaced');
}
