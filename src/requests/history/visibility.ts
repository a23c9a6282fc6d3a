import { type Caller, isStaff } from '../../accounts/caller';
import type { Event } from '../../procedure/events';
import type { Dossier } from './dossier';
import type { EventAttachment, RecordedEvent } from './recorded-event';

/** Comments stay between the Administrations, and so does the striking out of one. */
export function operatorMaySee(event: Event): boolean {
  const subject = event.type === 'struck-out' ? event.data.event : event;
  return subject.type !== 'commented';
}

export function visibleAttachments(event: RecordedEvent, caller: Caller): EventAttachment[] {
  return event.attachments.filter((file) => isStaff(caller) || file.sharedWithOperator);
}

export function visibleEvents({ events }: Dossier, caller: Caller): RecordedEvent[] {
  return events
    .filter((event) => isStaff(caller) || operatorMaySee(event))
    .map((event) => ({ ...event, attachments: visibleAttachments(event, caller) }));
}
