import type { Day } from './calendar';
import type { Event, EventType, History } from './events';

/** For each event that was set aside or struck out, the sequence of the event that did so. */
export function annulments(history: History): Map<number, number> {
  const annulled = new Map<number, number>();
  for (const event of history) {
    if (event.type === 'struck-out') {
      annulled.set(event.data.event.sequence, event.sequence);
      for (const { sequence } of consentsSetAsideBy(event.data.event.sequence, history))
        annulled.delete(sequence);
    }
    if (event.type === 'set-aside') {
      for (const { sequence } of event.data.events) annulled.set(sequence, event.sequence);
    }
  }
  return annulled;
}

/**
 * These stand again once `cause` is struck out. Otherwise a side could take back its consent by
 * entering a response late and then striking that out.
 */
function consentsSetAsideBy(cause: number, history: History): Event[] {
  const setAside = history[cause];
  if (setAside?.type !== 'set-aside' || setAside.data.cause !== cause) return [];
  const events = setAside.data.events.map(({ sequence }) => history[sequence - 1]!);
  const consented = consentedProposals(events);
  return events.filter(({ data }) => 'extensionId' in data && consented.has(data.extensionId));
}

/** The ids of the extensions and rectifications that are accepted among `events`. */
export function consentedProposals(events: readonly Event[]): Set<string> {
  const ids = new Set<string>();
  for (const { type, data } of events) {
    if (type === 'extension-accepted') ids.add(data.extensionId);
    if (type === 'rectification-accepted') ids.add(data.rectificationId);
  }
  return ids;
}

export function wasSetAside(history: History, type: EventType): boolean {
  return history.some(
    (event) => event.type === 'set-aside' && event.data.events.some((one) => one.type === type),
  );
}

export function entrySetAsideIn(history: History): Day | null {
  let date: Day | null = null;
  for (const { type, data } of history) {
    for (const { sequence } of type === 'set-aside' ? data.events : []) {
      const event = history[sequence - 1]!;
      if (event.type === 'service-entered') date = event.data.date;
    }
  }
  return date;
}

/** Whether a response or a rectification that gave consent was entered by mistake. */
export function wasConsentStruckOut(history: History): boolean {
  return history.some((event) => {
    const struck = event.type === 'struck-out' ? history[event.data.event.sequence - 1] : undefined;
    return (
      (struck?.type === 'responded' || struck?.type === 'rectification-accepted') &&
      struck.data.outcome !== 'refused'
    );
  });
}
