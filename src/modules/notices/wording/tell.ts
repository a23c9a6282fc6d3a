import type { Day } from '../../../domain/procedure/calendar';
import { type Language, writeDay } from '../../../domain/procedure/language';
import type {
  AccountData,
  AgreementData,
  AgreementKind,
  DraftsData,
  DraftsKind,
  WarningData,
} from '../../../platform/outbox/kinds';
import type { Notice, RequestNotice } from '../notice';
import {
  CHANGES,
  COMMAND_LINE_CHANGE,
  CREDENTIALS,
  DETAILS,
  OTHER_CHANGE,
  PLAIN_TITLES,
} from './account-phrases';
import { AGREEMENT_ACTS, DRAFT_ACTS, TERMS } from './agreement-phrases';
import { LAST_WARNING, WARNING_TITLES, WARNINGS } from './alert-phrases';
import { RECORDED_FOR } from './event-phrases';
import { type Phrase, say } from '../../../platform/wording/phrase';
import { tellEvent, tellHolds } from './tell-event';
import { sideName, type Telling } from './telling';

const AND_MORE: Phrase = {
  en: '{some} and {more} more',
  fr: '{some} et {more} de plus',
  es: '{some} y {more} más',
};

/** `A, B and 12 more`, when `some` are the first of `count`. */
export function someOf(some: string[], count: number, language: Language): string {
  const more = count - some.length;
  return more > 0 ? say(AND_MORE, language, { some: some.join(', '), more }) : some.join(', ');
}

export function requestPath(reference: string): string {
  return `/requests/${reference}`;
}

function tellWarning(data: WarningData, language: Language): Omit<Telling, 'path'> {
  const days = {
    lastDay: writeDay(data.lastDay, language),
    deemed: writeDay(data.deemedPositiveFrom, language),
  };
  const title = say(WARNING_TITLES[data.period], language, days);
  return {
    title: data.last ? say(LAST_WARNING, language, { title }) : title,
    alert: say(WARNINGS[data.period], language, days),
    text: '',
  };
}

function tellAgreementAct(kind: AgreementKind, data: AgreementData, language: Language): Telling {
  const day = (value: Day | undefined): string => (value ? writeDay(value, language) : '');
  const periods = { response: data.responseDays ?? '', reminder: data.reminderDays ?? '' };
  const sentences = [
    say(AGREEMENT_ACTS[kind].text, language, {
      actor: sideName(data.administration, language),
      from: day(data.effectiveFrom),
      ends: day(data.endsOn),
      title: data.title ?? '',
      terms: say(data.rollOver ? TERMS.rollOver : TERMS.fixed, language, periods),
    }),
  ];
  if (data.recordedBy !== data.administration) {
    sentences.push(say(RECORDED_FOR, language, { recorder: sideName(data.recordedBy, language) }));
  }
  return {
    title: say(AGREEMENT_ACTS[kind].title, language),
    text: sentences.join(' '),
    quote: data.reason,
    path: kind.startsWith('arrangement') ? '/arrangements' : '/agreement',
  };
}

function tellDraftAct(kind: DraftsKind, data: DraftsData, language: Language): Telling {
  const text = say(DRAFT_ACTS[kind].text, language, {
    actor: sideName(data.administration, language),
    operator: data.operator,
    stations: someOf(data.stations, data.count, language),
  });
  return {
    title: say(DRAFT_ACTS[kind].title, language),
    text,
    quote: data.reason,
    path: '/drafts',
  };
}

function tellAccountChange({ change, subject, details }: AccountData, language: Language): Telling {
  const lines = Object.entries(details)
    .filter(([, value]) => value !== null)
    .map(([field, value]) => {
      const phrase = DETAILS[`${field}=${value}`] ?? DETAILS[field];
      return phrase ? say(phrase, language, { value: String(value) }) : `${field}: ${value}`;
    });
  return {
    title: say(COMMAND_LINE_CHANGE.title, language),
    alert: say(COMMAND_LINE_CHANGE.alert, language),
    text: say(CHANGES[change] ?? OTHER_CHANGE, language, { subject }),
    quote: lines.join('\n'),
    path: '/settings/log',
  };
}

function tellOfRequest(notice: RequestNotice, language: Language): Omit<Telling, 'path'> {
  if (notice.kind === 'event') return tellEvent(notice, language);
  if (notice.kind === 'hold') return tellHolds([notice.data.code], notice.around, language);
  return tellWarning(notice.data, language);
}

export function tell(notice: Notice, language: Language): Telling {
  if (notice.dossier) {
    return {
      ...tellOfRequest(notice, language),
      path: requestPath(notice.dossier.particulars.reference),
    };
  }
  switch (notice.kind) {
    case 'account-changed':
      return tellAccountChange(notice.data, language);
    case 'password-set':
    case 'second-factor-removed': {
      const { title, text } = CREDENTIALS[notice.kind];
      return { title: say(title, language), text: say(text, language), path: '/settings' };
    }
    case 'checkpoint':
      return { title: say(PLAIN_TITLES.checkpoint, language), text: '', path: '/checkpoints' };
    case 'password-reset':
    case 'test':
      return { title: say(PLAIN_TITLES[notice.kind], language), text: '', path: '/settings' };
    case 'drafts-submitted':
    case 'drafts-corrected':
    case 'drafts-withdrawn':
    case 'drafts-returned':
      return tellDraftAct(notice.kind, notice.data, language);
    default:
      return tellAgreementAct(notice.kind, notice.data, language);
  }
}
