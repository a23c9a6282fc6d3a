import type { Day } from '../../../domain/procedure/calendar';
import { type Language, writeDay } from '../../../domain/procedure/language';
import type {
  AccountData,
  AgreementData,
  AgreementKind,
  DraftsData,
  DraftsKind,
  ReportsKind,
  WarningData,
} from '../../../platform/outbox/kinds';
import type { Notice, RequestNotice } from '../notice';
import { capitalised, WORDS } from '../../../platform/wording/words';
import { tellEvent, tellHolds } from './tell-event';
import { sideName, type Telling } from './telling';

/** `A, B and 12 more`, when `some` are the first of `count`. */
function someOf(some: string[], count: number, language: Language): string {
  const more = count - some.length;
  return more > 0
    ? WORDS[language].notices.andMore({ some: some.join(', '), more })
    : some.join(', ');
}

export function requestPath(reference: string): string {
  return `/requests/${reference}`;
}

function tellWarning(data: WarningData, language: Language): Omit<Telling, 'path'> {
  const words = WORDS[language].notices.warnings[data.period];
  const days = {
    lastDay: writeDay(data.lastDay, language),
    deemed: writeDay(data.deemedPositiveFrom, language),
  };
  const title = words.title(days);
  return {
    title: data.last ? WORDS[language].notices.lastWarning({ title }) : title,
    alert: words.alert(days),
    text: '',
  };
}

function tellAgreementAct(kind: AgreementKind, data: AgreementData, language: Language): Telling {
  const day = (value: Day | undefined): string => (value ? writeDay(value, language) : '');
  const periods = { response: data.responseDays ?? '', reminder: data.reminderDays ?? '' };
  const sentences = [
    WORDS[language].notices.agreementActs[kind].text({
      actor: capitalised(sideName(data.administration, language)),
      from: day(data.effectiveFrom),
      ends: day(data.endsOn),
      title: data.title ?? '',
      terms: WORDS[language].notices.terms[data.rollOver ? 'rollOver' : 'fixed'](periods),
    }),
  ];
  if (data.recordedBy !== data.administration) {
    sentences.push(
      WORDS[language].notices.recordedFor({ recorder: sideName(data.recordedBy, language) }),
    );
  }
  return {
    title: WORDS[language].notices.agreementActs[kind].title,
    text: sentences.join(' '),
    quote: data.reason,
    path: kind.startsWith('arrangement') ? '/arrangements' : '/agreement',
  };
}

function tellOfStations(
  kind: DraftsKind | ReportsKind,
  data: DraftsData,
  language: Language,
): Omit<Telling, 'path'> {
  const { draftActs, reportActs } = WORDS[language].notices;
  const words = { ...draftActs, ...reportActs }[kind];
  const text = words.text({
    actor: capitalised(sideName(data.administration, language)),
    operator: data.operator,
    stations: someOf(data.stations, data.count, language),
  });
  return { title: words.title, text, quote: data.reason };
}

function tellAccountChange({ change, subject, details }: AccountData, language: Language): Telling {
  const words = WORDS[language].notices.accounts;
  const lines = Object.entries(details)
    .filter(([, value]) => value !== null)
    .map(([field, value]) => {
      const phrase = words.details[`${field}=${value}`] ?? words.details[field];
      return phrase ? phrase({ value: String(value) }) : `${field}: ${value}`;
    });
  return {
    title: words.commandLineChange.title,
    alert: words.commandLineChange.alert,
    text: (words.changes[change] ?? words.otherChange)({ subject }),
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
    case 'provider-linked':
    case 'second-factor-removed':
      return { ...WORDS[language].notices.accounts.credentials[notice.kind], path: '/settings' };
    case 'checkpoint':
      return { title: WORDS[language].notices.titles.checkpoint, text: '', path: '/checkpoints' };
    case 'password-reset':
    case 'test':
      return { title: WORDS[language].notices.titles[notice.kind], text: '', path: '/settings' };
    case 'drafts-submitted':
    case 'drafts-corrected':
    case 'drafts-withdrawn':
    case 'drafts-returned':
      return { ...tellOfStations(notice.kind, notice.data, language), path: '/drafts' };
    case 'reports-submitted':
    case 'reports-accepted':
    case 'reports-withdrawn':
    case 'reports-returned':
      return { ...tellOfStations(notice.kind, notice.data, language), path: '/reports' };
    default:
      return tellAgreementAct(notice.kind, notice.data, language);
  }
}
