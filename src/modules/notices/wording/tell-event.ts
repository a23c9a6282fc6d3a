import { capitalised, nameAct, WORDS } from '../../../platform/wording/words';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { clearanceOn, mayGoOnAir, type Verdict } from '../../../domain/procedure/clearance';
import type { Receipt } from '../../../domain/procedure/differences';
import type { Event, EventReference, History } from '../../../domain/procedure/events';
import { contraryReceipt, fold } from '../../../domain/procedure/fold';
import { type Language, writeDay } from '../../../domain/procedure/language';
import { handlesMessage } from '../../../domain/procedure/messages';
import { outcomeOn } from '../../../domain/procedure/standing';
import type { HoldCode } from '../../../domain/procedure/state';
import { wordHold } from '../../requests/wording/explain';
import { nameUnapplied, wordContrary, wordStanding } from '../../requests/wording/word-peer';
import type { RequestNotice } from '../notice';
import { sideName, type Telling } from './telling';

type Words = Omit<Telling, 'path'>;

function dayNamedBy({ data, effectiveOn }: Event): Day {
  if ('lastDay' in data) return data.lastDay ?? effectiveOn;
  if ('until' in data) return data.until;
  if ('receivedOn' in data) return data.receivedOn;
  return 'date' in data ? data.date : effectiveOn;
}

function typedIn({ data }: Event): string | null {
  const typed = ['reason' in data && data.reason, 'text' in data && data.text];
  return typed.filter(Boolean).join('\n') || null;
}

function eventsNamedBy({ data }: Event): EventReference[] {
  if ('events' in data) return data.events;
  return 'event' in data ? [data.event] : [];
}

function plainly(event: Event, history: History, language: Language): Words {
  const { administration, recordedBy, data } = event;
  const side = 'side' in data ? data.side : administration;
  const { title, text } =
    WORDS[language].notices.events[event.type === 'responded' ? event.data.outcome : event.type];
  const entries = eventsNamedBy(event).map(({ sequence }) =>
    nameAct(history[sequence - 1]!, language),
  );
  if (event.type === 'unapplied') entries.push(nameUnapplied(event.data, language));
  const sentences = [
    text({
      actor: side ? capitalised(sideName(side, language)) : '',
      on: writeDay(event.effectiveOn, language),
      day: writeDay(dayNamedBy(event), language),
      entries: entries.join(', '),
      means: 'means' in data ? WORDS[language].names.means[data.means] : '',
      outcome: 'outcome' in data ? WORDS[language].names.statuses[data.outcome].toLowerCase() : '',
    }),
  ];
  if (event.signed && administration) sentences.push(WORDS[language].peer.signedByIt);
  else if (recordedBy && administration && recordedBy !== administration) {
    sentences.push(
      WORDS[language].notices.recordedFor({ recorder: sideName(recordedBy, language) }),
    );
  }
  return { title, text: sentences.join(' '), quote: typedIn(event) };
}

/** The events that were recorded as one with `event`: a striking out, the right act, a setting aside. */
function stepOf(event: Event, history: History): Event[] {
  const follows = (one: Event | undefined): boolean => {
    const before = one && history[one.sequence - 2];
    return (
      one?.type === 'set-aside' || (before?.type === 'struck-out' && !!before.data.correctedBy)
    );
  };
  let [first, last] = [event.sequence, event.sequence];
  while (follows(history[first - 1])) first--;
  while (follows(history[last])) last++;
  return history.slice(first - 1, last);
}

/** What a step did to an agreement that stood: the history before it, against that just after it. */
function consequence(step: Event[], history: History, language: Language): Partial<Words> {
  const today = dayOf(step[0]!.recordedAt);
  const [before, after] = [step[0]!.sequence - 1, step.at(-1)!.sequence].map((length) => {
    const events = history.slice(0, length);
    const state = fold(events);
    const { clearance } = clearanceOn({ state, events }, today, {
      agreementEndsOn: null,
      superseded: false,
    });
    const { status, on, ...rest } = outcomeOn(state, today) ?? {};
    const terms = [clearance, status, on, 'text' in rest && rest.text].join();
    return { cleared: mayGoOnAir(clearance), terms, inServiceFrom: state.inServiceFrom };
  });
  if (before!.terms === after!.terms) return {};
  if (!before!.cleared && (after!.cleared || !before!.inServiceFrom)) return {};

  const { agreementChanged, agreementLost, certificateSuperseded } = WORDS[language].notices;
  const phrases = after!.cleared ? agreementChanged : agreementLost;
  const since = before!.inServiceFrom && writeDay(before!.inServiceFrom, language);
  const alert = since ? phrases.alertInService({ since }) : phrases.alert;
  return {
    title: since && !after!.cleared ? agreementLost.titleInService : phrases.title,
    alert: `${alert} ${certificateSuperseded}`,
  };
}

/** What a signed file has brought to light, with what the whole file did to an agreement that stood. */
function tellReceipt(receipt: Receipt, history: History, words: Words, language: Language): Words {
  const { peer } = WORDS[language];
  const { raises, lifts } = receipt.data;
  const text = wordStanding(receipt.data, language);
  if (lifts && contraryReceipt(history.slice(0, receipt.sequence)))
    return { title: peer.differ, text: `${peer.overruled} ${text}` };
  if (raises.length === 0)
    return lifts ? { title: peer.settled.title, text: `${peer.settled.text} ${text}` } : words;
  const step = history
    .slice(1, receipt.sequence)
    .filter(({ signed }) => signed?.file === receipt.signed!.file);
  const differences = raises.map((code) => peer.differences[code]).join(' ');
  const isOnlyUnacknowledged = raises.every((code) => code === 'no-receipt');
  const { title, alert } = consequence(step, history, language);
  return {
    title:
      title ??
      (isOnlyUnacknowledged
        ? WORDS[language].notices.events['receipt-missing'].title
        : peer.differ),
    alert,
    text: `${differences} ${text}`,
  };
}

export function tellHolds(holds: HoldCode[], { clearance }: Verdict, language: Language): Words {
  const { title, titleComing, alert } = WORDS[language].notices.held;
  return {
    title: clearance === 'held' ? title : titleComing,
    alert: [alert, ...holds.map((code) => wordHold(code, language))].join(' '),
    text: '',
  };
}

/** A correction or a setting aside is told whole, so that nobody hears of a state in between. */
export function tellEvent(
  { event, dossier: { events, state }, around }: RequestNotice & { kind: 'event' },
  language: Language,
): Words {
  const words = plainly(event, events, language);
  if (event.type === 'receipt') return tellReceipt(event, events, words, language);
  const contrary = event.type === 'confirmed' && !event.signed && contraryReceipt(events);
  if (contrary) return { ...words, alert: wordContrary(contrary, language) };
  if (event.type === 'deemed-positive' && around.clearance === 'held') {
    const text = WORDS[language].notices.held.text({ day: writeDay(event.data.lastDay, language) });
    return { ...tellHolds(around.holds, around, language), text };
  }
  const liftsAHold =
    handlesMessage(event) &&
    state.outcome?.status === 'deemed-positive' &&
    state.outcome.on <= event.effectiveOn;
  if (liftsAHold && mayGoOnAir(around.clearance))
    return { ...words, title: WORDS[language].notices.events['deemed-positive'].title };
  if ('wasCleared' in event.data && !mayGoOnAir(around.clearance)) {
    const { title, alert, titleInService, alertInService } = WORDS[language].notices.suspended;
    const since = state.inServiceFrom && writeDay(state.inServiceFrom, language);
    return since
      ? { ...words, title: titleInService, alert: alertInService({ since }) }
      : { ...words, title, alert };
  }
  if (!['struck-out', 'set-aside', 'rectification-accepted'].includes(event.type)) return words;
  const step = stepOf(event, events);
  const parts = step.map((one) => plainly(one, events, language));
  return {
    title: words.title,
    text: parts.map(({ text }) => text).join(' '),
    quote: parts.flatMap(({ quote }) => quote ?? []).join('\n') || null,
    ...consequence(step, events, language),
  };
}
