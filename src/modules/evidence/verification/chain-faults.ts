import { digestOfAct } from '../../agreement/history/chain';
import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { digestOf } from '../../requests/history/digest';
import type { RecordedEvent } from '../../requests/history/recorded-event';

/** Each link is held against the digest stored before it, so that only the broken ones are named. */
function brokenLinks<Link extends { sequence: number; type: string; digest: string }>(
  noun: string,
  links: readonly Link[],
  digest: (link: Link, previous: string | null) => string,
): string[] {
  return links.flatMap((link, index) => {
    const before = links[index - 1];
    const expected = (before?.sequence ?? 0) + 1;
    if (link.sequence !== expected) return `${noun} ${expected} has been removed or moved.`;
    try {
      if (digest(link, before?.digest ?? null) === link.digest) return [];
    } catch {
      // An unknown format, or a value that no link can hold.
    }
    return `${noun} ${link.sequence} (${link.type}) does not match its digest: it has been changed or reordered.`;
  });
}

export function eventChainFaults(events: readonly RecordedEvent[]): string[] {
  if (events.length === 0) return ['all its events have been removed.'];
  return brokenLinks('event', events, digestOf);
}

export function actChainFaults(acts: readonly AgreementAct[]): string[] {
  return brokenLinks('act', acts, digestOfAct);
}
