import { SIGNED_TERMS } from '../../../../domain/procedure/signed-terms';
import { SIDES } from '../../../../platform/wording/agreement-words';
import {
  type Bilingual,
  inBoth,
  type OfficialLanguage,
} from '../../../../platform/wording/bilingual';
import { canonicalJson } from '../../../../domain/procedure/canonical-json';
import { type Day, dayOf } from '../../../../domain/procedure/calendar';
import { eventsInForce, fold } from '../../../../domain/procedure/fold';
import { writeDay } from '../../../../domain/procedure/language';
import { MEANS_WORDS, nameAct } from '../../../../platform/wording/act-names';
import type { Imprint } from '../../../../platform/pdf/imprint';
import { STATUS_WORDS } from '../../../../platform/wording/vocabulary';
import { lacksDispatch } from '../../../../domain/procedure/dispatch';
import { isRemark } from '../../../../domain/procedure/events';
import type { RequestState } from '../../../../domain/procedure/state';
import { rolledOver } from '../../../../domain/procedure/terms';
import type { Basis } from '../load-basis';
import { type Country, neighbourOf } from '../../../../domain/procedure/parties';
import type { RecordedEvent } from '../../../requests/history/recorded-event';
import type { Certificate, Supersession } from '../certificate';
import { es } from './es';
import { fr } from './fr';
import { type Step, type StepContext, UNCERTIFIED } from './wording';

const WORDINGS = { fr, es };

export interface WordedStep {
  day: Bilingual;
  text: Bilingual;
  record: Bilingual | null;
}

export function wordOutcome({ outcome, history, clearance, holds }: Certificate): Bilingual {
  const requester = history[0]!.administration!;
  const struckOut = outcome.status === 'withdrawn' && outcome.struckOut && 'struck-out';
  const kind =
    struckOut || ('rectified' in outcome && outcome.rectified ? 'rectified' : outcome.status);
  return inBoth((language) => {
    const wording = WORDINGS[language];
    const sentence = wording.outcomes[kind]({
      requester: SIDES[requester][language],
      affected: SIDES[neighbourOf(requester)][language],
      on: writeDay(outcome.on, language),
      status: STATUS_WORDS[outcome.status][language].toLowerCase(),
    });
    return [sentence, wording.effects[clearance], ...holds.map((code) => wording.holds[code])].join(
      ' ',
    );
  });
}

/** What its reader must know of the agreement under which the request was lodged. */
export function wordCaveats(
  { history }: Certificate,
  { endedOn, onOneSidesWord: act }: Basis,
): Bilingual[] {
  const caveats: Bilingual[] = [];
  if (endedOn)
    caveats.push(
      inBoth((language) => WORDINGS[language].lodgedAfterTheEnd(writeDay(endedOn, language))),
    );
  if (!act || canonicalJson(fold(history).terms) === canonicalJson(SIGNED_TERMS)) return caveats;
  const record = (language: OfficialLanguage): string =>
    WORDINGS[language].recorded({
      on: writeDay(dayOf(act.recordedAt), language),
      by: SIDES[act.actor.administration][language],
      person: act.actor.name,
      onBehalfOf: SIDES[act.administration][language],
      backed: act.attachments.length > 0,
    });
  return [
    ...caveats,
    inBoth((language) => `${WORDINGS[language].termsOnOneSidesWord} ${record(language)}`),
  ];
}

export function wordSupersession({ cause, on, replacedBy }: Supersession): Bilingual {
  return inBoth((language) =>
    WORDINGS[language].superseded[cause](writeDay(on, language), replacedBy),
  );
}

/** How an act reached the register, where that is one side's word. */
export function wordRecord(event: RecordedEvent): Bilingual | null {
  const { administration, effectiveOn } = event;
  // An officer's record of a dispatch is its word, however the other side takes part.
  const isDispatch = event.type === 'dispatched';
  const recordedBy = isDispatch ? administration : event.recordedBy;
  if (!recordedBy || !administration) return null;
  const recordedOn = dayOf(event.recordedAt);
  if (!isDispatch && recordedBy === administration && recordedOn === effectiveOn) return null;
  return inBoth((language) =>
    WORDINGS[language].recorded({
      on: writeDay(recordedOn, language),
      by: SIDES[recordedBy][language],
      person: event.actor?.name,
      onBehalfOf: recordedBy === administration ? undefined : SIDES[administration][language],
      backed: event.attachments.length > 0,
    }),
  );
}

function isCertified(event: RecordedEvent): boolean {
  if (event.type === 'set-aside')
    return event.data.events.some(({ type }) => type !== 'reminder-offered');
  return !isRemark(event) && !UNCERTIFIED.some((type) => type === event.type);
}

/** A dispatch gives its period only if it moved it. A reason is run together, to fit one row. */
function dataToWord(
  { type, data, sequence }: RecordedEvent,
  history: RecordedEvent[],
  state: RequestState,
): object {
  if ('reason' in data) return { ...data, reason: data.reason.replace(/\s+/g, ' ') };
  if (type !== 'dispatched') return data;
  const isFirst = state.dispatches.get(data.event.sequence)?.standing?.sequence === sequence;
  const moves = isFirst && data.on > history[data.event.sequence - 1]!.effectiveOn;
  return moves ? data : { ...data, lastDay: undefined };
}

function wordStep(
  event: RecordedEvent,
  { history, outcome }: Certificate,
  state: RequestState,
  language: OfficialLanguage,
): string {
  const wording = WORDINGS[language];
  const { type, data, dispatch } = event;
  const by = event.administration ?? state.requester;
  const word = wording.steps[type as Step] as (data: unknown, context: StepContext) => string;
  return [
    word(dataToWord(event, history, state), {
      by: SIDES[by][language],
      other: SIDES[neighbourOf(by)][language],
      day: (day: Day) => writeDay(day, language),
      name: ({ sequence }) => nameAct(history[sequence - 1]!, language),
      means: (means) => MEANS_WORDS[means][language],
    }),
    type === 'responded' && 'late' in outcome && outcome.late && wording.late,
    'until' in data && rolledOver(data.until, state.terms) !== data.until && wording.exact,
    dispatch && wording.dispatchedWithAct(MEANS_WORDS[dispatch.means][language]),
    lacksDispatch(state, event.sequence) && wording.notDispatched,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The lodging, then what is in force, in the order of effect. That includes each correction. */
export function wordSteps(certificate: Certificate): WordedStep[] {
  const { history } = certificate;
  const state = fold(history);
  return [history[0]!, ...(eventsInForce(history) as RecordedEvent[])]
    .filter(isCertified)
    .map((event) => ({
      day: inBoth((language) => writeDay(event.effectiveOn, language)),
      text: inBoth((language) => wordStep(event, certificate, state, language)),
      record: wordRecord(event),
    }));
}

export function wordClauses({ history, outcome }: Certificate): Bilingual[] {
  const { extensions, terms } = fold(history);
  const main =
    outcome.status === 'deemed-positive'
      ? 'silence'
      : outcome.status === 'withdrawn'
        ? 'withdrawal'
        : 'response';
  const clauses = [inBoth((language) => WORDINGS[language].clauses[main])];
  if (extensions.some(({ status }) => status === 'accepted')) {
    clauses.push(inBoth((language) => WORDINGS[language].clauses.extension));
  }
  if (canonicalJson(terms) !== canonicalJson(SIGNED_TERMS)) {
    clauses.push(inBoth((language) => WORDINGS[language].revisedTerms(terms)));
  }
  return clauses;
}

export function wordIssue({ now, administrations }: Imprint, issuer: Country): Bilingual {
  return inBoth((language) =>
    WORDINGS[language].issued(
      `${SIDES[issuer][language]} (${administrations[issuer].name})`,
      writeDay(dayOf(now), language),
    ),
  );
}
