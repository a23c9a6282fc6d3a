import { digestOf } from '../../requests/history/digest';
import type { RecordedEvent } from '../../requests/history/recorded-event';

function matchesDigest(event: RecordedEvent, previous: string | null): boolean {
  try {
    return digestOf(event, previous) === event.digest;
  } catch {
    // An unknown format, or a value that no event can hold.
    return false;
  }
}

/** Each event is held against the digest stored before it, so that only the broken links are named. */
export function chainFaults(events: readonly RecordedEvent[]): string[] {
  if (events.length === 0) return ['all its events have been removed.'];
  return events.flatMap((event, index) => {
    const before = events[index - 1];
    const expected = (before?.sequence ?? 0) + 1;
    if (event.sequence !== expected) return `event ${expected} has been removed or moved.`;
    if (matchesDigest(event, before?.digest ?? null)) return [];
    return `event ${event.sequence} (${event.type}) does not match its digest: it has been changed or reordered.`;
  });
}
