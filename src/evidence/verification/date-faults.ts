import { dayOf } from '../../procedure/calendar';
import { isExpiry } from '../../procedure/events';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { IN_FLIGHT_MS } from '../checkpoints/journal';

/** An event of a request, or an act on the agreement. */
export interface Dated {
  sequence: number;
  type: string;
  recordedAt: Date;
}

export function claimOf(noun: 'event' | 'act', { sequence, type, recordedAt }: Dated): string {
  return `${noun} ${sequence} (${type}) claims to have been recorded at ${recordedAt.toJSON()}`;
}

/** Each is held against the latest before it, so that small steps back cannot add up. */
export function orderFaults(noun: 'event' | 'act', links: readonly Dated[]): string[] {
  let latest = links[0];
  return links.flatMap((link) => {
    const lead = latest!.recordedAt.getTime() - link.recordedAt.getTime();
    if (lead < 0) latest = link;
    if (lead <= IN_FLIGHT_MS) return [];
    return `${claimOf(noun, link)}, before ${noun} ${latest!.sequence}, which it follows.`;
  });
}

/** Otherwise a forger would give the true time of recording, and backdate only the effect. */
function effectFaults(event: RecordedEvent): string[] {
  const recordedOn = dayOf(event.recordedAt);
  const leftEarlier = event.type === 'dispatched' && event.data.means !== 'register';
  const mayBeEarlier = Boolean(event.recordedBy) || isExpiry(event) || leftEarlier;
  const day = [event.effectiveOn, dayOf(event.effectiveAt)].find(
    (effective) => effective !== recordedOn && !(mayBeEarlier && effective < recordedOn),
  );
  if (day === undefined) return [];
  const reason =
    day > recordedOn ? 'which had not come' : 'though nobody entered it by correspondence';
  return [`${claimOf('event', event)} and to take effect on ${day}, ${reason}.`];
}

/** What a request's dates give away by themselves, with no checkpoint. */
export function eventDateFaults(events: readonly RecordedEvent[]): string[] {
  const undated = events.find(({ recordedAt, effectiveAt }) => isNaN(+recordedAt + +effectiveAt));
  if (undated) return [`event ${undated.sequence} (${undated.type}) has no valid date.`];
  return [...orderFaults('event', events), ...events.flatMap(effectFaults)];
}
