import { type Caller, isStaff } from '../../accounts/caller';
import { isRemark } from '../../../domain/procedure/events';
import type { Dossier } from './dossier';
import type { Particulars, RecordedEvent } from './recorded-event';

/**
 * A request as its operator may know it: without the files that are not shared, and without the
 * words and files of an act that was struck out, which may have been a competitor's. So may a message,
 * which the reason for its dismissal describes. Comments keep their place,
 * so that a sequence still finds its event; `visibleEvents` leaves them out.
 */
export function forOperator(dossier: Dossier): Dossier {
  const struck = new Set(
    dossier.events.flatMap(({ type, data }) => (type === 'struck-out' ? data.event.sequence : [])),
  );
  const particulars = withoutCompetitors(dossier.particulars);
  const events = dossier.events.map((event) => {
    // A signed act that could not be applied may have been meant for another request.
    if (event.type === 'unapplied')
      return {
        ...event,
        data: { ...event.data, said: withoutWords(event.data.said) },
        attachments: [],
      };
    const said = event.type === 'message-dismissed' ? withoutWords(event.data) : event.data;
    const data = event.type === 'lodged' ? particulars : said;
    return (
      struck.has(event.sequence)
        ? { ...event, data: withoutWords(data), attachments: [] }
        : { ...event, data, attachments: event.attachments.filter((f) => f.sharedWithOperator) }
    ) as RecordedEvent;
  });
  return { ...dossier, particulars, events, head: events.at(-1)! };
}

export function asSeenBy(caller: Caller, dossier: Dossier): Dossier {
  return isStaff(caller) ? dossier : forOperator(dossier);
}

/** Comments stay between the Administrations, and so does the striking out of one. */
export function visibleEvents(dossier: Dossier, caller: Caller): readonly RecordedEvent[] {
  const { events } = asSeenBy(caller, dossier);
  return isStaff(caller) ? events : events.filter((event) => !isRemark(event));
}

function withoutCompetitors(particulars: Particulars): Particulars {
  const { repeats, ...rest } = particulars;
  return repeats?.operatorId === particulars.operator?.id ? particulars : rest;
}

function withoutWords(data: object): object {
  return { ...data, ...('text' in data && { text: '' }), ...('reason' in data && { reason: '' }) };
}
