import { addDays, type Day, dayOf } from '../../../domain/procedure/calendar';
import { isRemark } from '../../../domain/procedure/events';
import { currentDeadline } from '../../../domain/procedure/standing';
import type { Settings } from '../../../platform/settings/settings';
import { WORDS } from '../../../platform/wording/words';
import type { Caller } from '../../accounts/caller';
import type { Dossier } from '../../requests/history/dossier';
import type { Surroundings } from '../../requests/history/surroundings';
import { explain } from '../../requests/wording/explain';
import { requestPath } from '../wording/tell';

function asDate(day: Day): Date {
  return new Date(`${day}T00:00:00Z`);
}

/** One all-day entry for each request. It keeps its UID, so a new last day moves it. */
export async function writeCalendar(
  dossiers: Dossier[],
  surroundings: Surroundings[],
  { language, administration }: Caller,
  now: Date,
  { publicUrl, sandbox }: Settings,
): Promise<string> {
  const { ICalCalendar, ICalEventTransparency } = await import('ical-generator');
  const words = WORDS[language].files.calendar;
  const mark = sandbox ? '[Sandbox] ' : '';
  const calendar = new ICalCalendar({
    name: mark + words.name,
    prodId: { company: 'Bidasoa', product: 'deadlines', language },
    ttl: 3600,
  });
  for (const [index, { id, particulars, state, events }] of dossiers.entries()) {
    const { period, lastDay } = currentDeadline(state);
    const { next, deadline } = explain(state, dayOf(now), language, surroundings[index]!);
    const summary = words[state.requester === administration ? 'requester' : 'affected'][period];
    const request = `${particulars.reference} · ${particulars.station.name}`;
    const url = publicUrl + requestPath(particulars.reference);
    calendar.createEvent({
      id: `${id}@bidasoa`,
      sequence: events.filter((event) => !isRemark(event)).length,
      allDay: true,
      start: asDate(lastDay),
      end: asDate(addDays(lastDay, 1)),
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: mark + summary({ request }),
      description: [next, deadline, url].join('\n\n'),
      url,
    });
  }
  // RFC 5545 ends every line with CR LF, and the library leaves out the last.
  return `${calendar.toString()}\r\n`;
}
