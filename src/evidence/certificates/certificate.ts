import type { Day } from '../../procedure/calendar';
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

/** One outcome that a request has, or once had. It follows from the events: nothing is stored. */
export interface Certificate {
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
  return ['responded', 'deemed-positive', 'withdrawn'].includes(event.type);
}

/** Oldest first. `replacement` is set once a request that replaces this one has been cleared. */
export function certificatesOf(
  { events }: Dossier,
  replacement: Supersession | null,
): Certificate[] {
  const annulled = annulments(events);
  return events.filter(closesRequest).map(({ sequence, digest }) => {
    const annulment = events.find((event) => event.sequence === annulled.get(sequence));
    const ended = annulment?.type === 'set-aside' ? annulment.data.cause : annulment?.sequence;
    const history = events.filter((event) => event.sequence < (ended ?? Infinity));
    const cause = annulment?.type === 'struck-out' ? 'struck-out' : 'set-aside';
    return {
      sequence,
      code: digest.slice(0, CODE_LENGTH),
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
