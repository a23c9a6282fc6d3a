import { markOn, signerOf } from '../../../../domain/procedure/differences';
import { isAboutTheRequest } from '../../../../domain/procedure/signed';
import { type Day, dayOf } from '../../../../domain/procedure/calendar';
import { canonicalJson } from '../../../../domain/procedure/canonical-json';
import { lacksDispatch } from '../../../../domain/procedure/dispatch';
import { type EventData, isRemark } from '../../../../domain/procedure/events';
import { mayGoOnAir } from '../../../../domain/procedure/clearance';
import { contraryReceipt, eventsInForce, fold } from '../../../../domain/procedure/fold';
import { writeDay } from '../../../../domain/procedure/language';
import { type Country, neighbourOf } from '../../../../domain/procedure/parties';
import { SIGNED_TERMS } from '../../../../domain/procedure/signed-terms';
import type { RequestState } from '../../../../domain/procedure/state';
import { rolledOver } from '../../../../domain/procedure/terms';
import type { Imprint } from '../../../../platform/pdf/imprint';
import { type Step, type StepContext, UNCERTIFIED } from '../../../../platform/wording/catalogue';
import {
  type Bilingual,
  inBoth,
  nameAct,
  type OfficialLanguage,
  WORDS,
} from '../../../../platform/wording/words';
import type { Basis } from '../../../agreement/overview/agreement.service';
import type { RecordedEvent } from '../../../requests/history/recorded-event';
import { wordContrary } from '../../../requests/wording/word-peer';
import type { Certificate, Supersession } from '../certificate';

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
    const wording = WORDS[language].certificates;
    const sentence = wording.outcomes[kind]({
      requester: WORDS[language].names.administrations[requester],
      affected: WORDS[language].names.administrations[neighbourOf(requester)],
      on: writeDay(outcome.on, language),
      status: WORDS[language].names.statuses[outcome.status].toLowerCase(),
    });
    return [sentence, wording.effects[clearance], ...holds.map((code) => wording.holds[code])].join(
      ' ',
    );
  });
}

/** What its reader must know of the agreement under which the request was lodged. */
export function wordCaveats(
  { history, clearance }: Certificate,
  { endedOn, onOneSidesWord: act }: Basis,
): Bilingual[] {
  const caveats: Bilingual[] = [];
  const contrary = mayGoOnAir(clearance) && contraryReceipt(history);
  if (contrary) caveats.push(inBoth((language) => wordContrary(contrary, language)));
  if (endedOn)
    caveats.push(
      inBoth((language) =>
        WORDS[language].certificates.lodgedAfterTheEnd(writeDay(endedOn, language)),
      ),
    );
  if (!act || canonicalJson(fold(history).terms) === canonicalJson(SIGNED_TERMS)) return caveats;
  const record = (language: OfficialLanguage): string =>
    WORDS[language].certificates.recorded({
      on: writeDay(dayOf(act.recordedAt), language),
      by: WORDS[language].names.administrations[act.actor.administration],
      person: act.actor.name,
      onBehalfOf: WORDS[language].names.administrations[act.administration],
      backed: act.attachments.length > 0,
    });
  return [
    ...caveats,
    inBoth((language) => `${WORDS[language].certificates.termsOnOneSidesWord} ${record(language)}`),
  ];
}

export function wordSupersession({ cause, on, replacedBy }: Supersession): Bilingual {
  return inBoth((language) =>
    WORDS[language].certificates.superseded[cause](writeDay(on, language), replacedBy),
  );
}

/** How an act reached the register, where that is one side's word or the other's signature. */
export function wordRecord(event: RecordedEvent, history: RecordedEvent[]): Bilingual | null {
  const { administration, effectiveOn, actor } = event;
  const mark = markOn(event, history);
  if (mark) {
    return inBoth((language) =>
      WORDS[language].certificates.signed({
        by: WORDS[language].names.administrations[signerOf(event, history)],
        key: mark.key,
        on: writeDay(mark.receivedOn, language),
      }),
    );
  }
  if (actor?.operator) {
    return inBoth((language) =>
      WORDS[language].certificates.reported({
        on: writeDay(effectiveOn, language),
        by: WORDS[language].names.administrations[actor.administration],
        person: actor.name,
        operator: actor.operator!,
      }),
    );
  }
  // An officer's record of a dispatch is its word, however the other side takes part.
  const isDispatch = event.type === 'dispatched';
  const recordedBy = isDispatch ? administration : event.recordedBy;
  if (!recordedBy || !administration) return null;
  const recordedOn = dayOf(event.recordedAt);
  if (!isDispatch && recordedBy === administration && recordedOn === effectiveOn) return null;
  return inBoth((language) =>
    WORDS[language].certificates.recorded({
      on: writeDay(recordedOn, language),
      by: WORDS[language].names.administrations[recordedBy],
      person: event.actor?.name,
      onBehalfOf:
        recordedBy === administration
          ? undefined
          : WORDS[language].names.administrations[administration],
      backed: event.attachments.length > 0,
    }),
  );
}

/** The day on which a lodging or a reminder arrived is what a deemed agreement may be challenged on. */
function arrivalsIn({ received }: EventData['receipt']): EventData['receipt']['received'] {
  return received.filter(({ event: { type } }) => type === 'lodged' || type === 'reminder-sent');
}

function isCertified(event: RecordedEvent): boolean {
  if (event.type === 'receipt')
    return (
      arrivalsIn(event.data).length > 0 ||
      event.data.lifts ||
      event.data.raises.some(isAboutTheRequest)
    );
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
  if ('reason' in data && data.reason) return { ...data, reason: data.reason.replace(/\s+/g, ' ') };
  if (type === 'receipt')
    return { ...data, received: arrivalsIn(data), raises: data.raises.filter(isAboutTheRequest) };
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
  const wording = WORDS[language].certificates;
  const { type, data, dispatch } = event;
  const by = 'side' in data ? data.side : (event.administration ?? state.requester);
  const word = wording.steps[type as Step] as (data: unknown, context: StepContext) => string;
  return [
    word(dataToWord(event, history, state), {
      by: WORDS[language].names.administrations[by],
      other: WORDS[language].names.administrations[neighbourOf(by)],
      day: (day: Day) => writeDay(day, language),
      name: ({ sequence }) => nameAct(history[sequence - 1]!, language),
      means: (means) => WORDS[language].names.means[means],
    }),
    type === 'responded' && 'late' in outcome && outcome.late && wording.late,
    'until' in data && rolledOver(data.until, state.terms) !== data.until && wording.exact,
    dispatch && wording.dispatchedWithAct(WORDS[language].names.means[dispatch.means]),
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
      record: wordRecord(event, history),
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
  const clauses = [inBoth((language) => WORDS[language].certificates.clauses[main])];
  if (extensions.some(({ status }) => status === 'accepted')) {
    clauses.push(inBoth((language) => WORDS[language].certificates.clauses.extension));
  }
  if (canonicalJson(terms) !== canonicalJson(SIGNED_TERMS)) {
    clauses.push(inBoth((language) => WORDS[language].certificates.revisedTerms(terms)));
  }
  return clauses;
}

export function wordIssue({ now, administrations }: Imprint, issuer: Country): Bilingual {
  return inBoth((language) =>
    WORDS[language].certificates.issued(
      `${WORDS[language].names.administrations[issuer]} (${administrations[issuer].name})`,
      writeDay(dayOf(now), language),
    ),
  );
}
