import type { Caller } from '../../accounts/caller';
import { addDays, type Day, dayOf } from '../../procedure/calendar';
import { currentDeadline } from '../../procedure/standing';
import type { Period } from '../../procedure/terms';
import type { Dossier } from '../../requests/history/dossier';
import { isRemark } from '../../procedure/events';
import type { Surroundings } from '../../requests/reading/load-surroundings';
import { explain } from '../../requests/wording/explain';
import type { Settings } from '../../settings/settings';
import { type Phrase, say } from '../wording/phrase';
import { requestPath } from '../wording/tell';

const NAME: Phrase = { en: 'Bidasoa deadlines', fr: 'Échéances Bidasoa', es: 'Plazos de Bidasoa' };

const SUMMARIES: Record<'affected' | 'requester', Record<Period, Phrase>> = {
  affected: {
    response: {
      en: 'Last day to respond: {request}',
      fr: 'Dernier jour pour répondre : {request}',
      es: 'Último día para responder: {request}',
    },
    reminder: {
      en: 'Last day before silence becomes agreement: {request}',
      fr: 'Dernier jour avant que le silence vaille accord : {request}',
      es: 'Último día antes de que el silencio valga como acuerdo: {request}',
    },
  },
  requester: {
    response: {
      en: 'Response period ends: {request}',
      fr: 'Fin du délai de réponse : {request}',
      es: 'Fin del plazo de respuesta: {request}',
    },
    reminder: {
      en: 'Reminder period ends: {request}',
      fr: 'Fin du délai de relance : {request}',
      es: 'Fin del plazo del recordatorio: {request}',
    },
  },
};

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
  const mark = sandbox ? '[Sandbox] ' : '';
  const calendar = new ICalCalendar({
    name: mark + say(NAME, language),
    prodId: { company: 'Bidasoa', product: 'deadlines', language },
    ttl: 3600,
  });
  for (const [index, { id, particulars, state, events }] of dossiers.entries()) {
    const { period, lastDay } = currentDeadline(state);
    const { next, deadline } = explain(state, dayOf(now), language, surroundings[index]!);
    const summary =
      SUMMARIES[state.requester === administration ? 'requester' : 'affected'][period];
    const request = `${particulars.reference} · ${particulars.station.name}`;
    const url = publicUrl + requestPath(particulars.reference);
    calendar.createEvent({
      id: `${id}@bidasoa`,
      sequence: events.filter((event) => !isRemark(event)).length,
      allDay: true,
      start: asDate(lastDay),
      end: asDate(addDays(lastDay, 1)),
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: mark + say(summary, language, { request }),
      description: [next, deadline, url].join('\n\n'),
      url,
    });
  }
  // RFC 5545 ends every line with CR LF, and the library leaves out the last.
  return `${calendar.toString()}\r\n`;
}
