import type { Day } from '../../procedure/calendar';
import type { Event, EventReference } from '../../procedure/events';
import { fold } from '../../procedure/fold';
import { type Language, writeDay } from '../../procedure/language';
import { outcomeOn } from '../../procedure/standing';
import { POSITIVE_STATUSES } from '../../procedure/state';
import type { Dossier } from '../../requests/history/dossier';
import { AGREEMENT_CHANGED, AGREEMENT_LOST, CERTIFICATE_SUPERSEDED } from './alert-phrases';
import { EVENT_SENTENCES, EVENT_TITLES, RECORDED_FOR } from './event-phrases';
import { say } from './phrase';
import { sideName, type Telling } from './telling';

type Words = Omit<Telling, 'path'>;

function keyOf(event: Event): keyof typeof EVENT_TITLES {
  return event.type === 'responded' ? event.data.outcome : event.type;
}

function dayNamedBy({ data, effectiveOn }: Event): Day {
  if ('lastDay' in data) return data.lastDay;
  if ('until' in data) return data.until;
  return 'date' in data ? data.date : effectiveOn;
}

function typedIn({ data }: Event): string | null {
  return 'text' in data ? data.text : 'reason' in data ? data.reason : null;
}

function annulledBy(event: Event): EventReference[] {
  if (event.type === 'set-aside') return event.data.events;
  return event.type === 'struck-out' ? [event.data.event] : [];
}

function plainly(event: Event, { events }: Dossier, language: Language): Words {
  const { administration, recordedBy } = event;
  const entries = annulledBy(event).map(({ sequence }) => {
    const entry = events[sequence - 1]!;
    const title = say(EVENT_TITLES[keyOf(entry)], language).toLowerCase();
    return `${title} (${writeDay(entry.effectiveOn, language)})`;
  });
  const sentences = [
    say(EVENT_SENTENCES[keyOf(event)], language, {
      actor: administration ? sideName(administration, language) : '',
      on: writeDay(event.effectiveOn, language),
      day: writeDay(dayNamedBy(event), language),
      entries: entries.join(', '),
    }),
  ];
  if (recordedBy && administration && recordedBy !== administration) {
    sentences.push(say(RECORDED_FOR, language, { recorder: sideName(recordedBy, language) }));
  }
  const title = say(EVENT_TITLES[keyOf(event)], language);
  return { title, text: sentences.join(' '), quote: typedIn(event) };
}

/** What a correction did to the outcome: the history before its cause, against that just after it. */
function consequence(cause: Event, { events }: Dossier, language: Language): Partial<Words> {
  const correction = events.find(
    (event) => event.type === 'set-aside' && event.data.cause === cause.sequence,
  );
  const before = fold(events.slice(0, cause.sequence - 1));
  const { sequence, effectiveOn: today } = correction ?? cause;
  const outcome = outcomeOn(fold(events.slice(0, sequence)), today);
  if (!before.outcome || !POSITIVE_STATUSES.includes(before.outcome.status)) return {};
  if (outcome?.status === before.outcome.status && outcome.on === before.outcome.on) return {};

  const cleared = outcome !== null && POSITIVE_STATUSES.includes(outcome.status);
  const phrases = cleared ? AGREEMENT_CHANGED : AGREEMENT_LOST;
  const since = before.inServiceFrom && writeDay(before.inServiceFrom, language);
  const alert = since
    ? say(phrases.alertInService, language, { since })
    : say(phrases.alert, language);
  return {
    title: say(since && !cleared ? AGREEMENT_LOST.titleInService : phrases.title, language),
    alert: `${alert} ${say(CERTIFICATE_SUPERSEDED, language)}`,
  };
}

/** A setting aside is told together with its cause, without which it makes no sense. */
export function tellEvent(event: Event, dossier: Dossier, language: Language): Words {
  const words = plainly(event, dossier, language);
  if (event.type === 'struck-out') return { ...words, ...consequence(event, dossier, language) };
  if (event.type !== 'set-aside') return words;
  const cause = dossier.events[event.data.cause - 1]!;
  const { text, quote } = plainly(cause, dossier, language);
  return {
    ...words,
    text: `${text} ${words.text}`,
    quote,
    ...consequence(cause, dossier, language),
  };
}
