import { SIGNED_TERMS } from '../../../agreement/signed-terms';
import { SIDES } from '../../../documents/agreement-words';
import { type Bilingual, inBoth } from '../../../documents/bilingual';
import { canonicalJson } from '../../../procedure/canonical-json';
import { type Day, dayOf } from '../../../procedure/calendar';
import { eventsInForce, fold } from '../../../procedure/fold';
import { writeDay } from '../../../procedure/language';
import { neighbourOf } from '../../../procedure/parties';
import { POSITIVE_STATUSES } from '../../../procedure/state';
import type { RecordedEvent } from '../../../requests/history/recorded-event';
import type { Certificate, Supersession } from '../certificate';
import { es } from './es';
import { fr } from './fr';
import { type CertificateWording, type Step, type StepContext, UNCERTIFIED } from './wording';

const WORDINGS = { fr, es };

export interface WordedStep {
  day: Bilingual;
  text: Bilingual;
  record: Bilingual | null;
}

function effectOf({ outcome, superseded }: Certificate): keyof CertificateWording['effects'] {
  if (superseded || !POSITIVE_STATUSES.includes(outcome.status)) return 'none';
  return outcome.status === 'agreed-with-conditions' ? 'conditional' : 'cleared';
}

export function wordOutcome(certificate: Certificate): Bilingual {
  const { outcome, history } = certificate;
  const requester = history[0]!.administration!;
  const kind = outcome.status === 'withdrawn' && outcome.struckOut ? 'struck-out' : outcome.status;
  return inBoth((language) => {
    const { outcomes, effects } = WORDINGS[language];
    const sentence = outcomes[kind]({
      requester: SIDES[requester][language],
      affected: SIDES[neighbourOf(requester)][language],
      on: writeDay(outcome.on, language),
    });
    return `${sentence} ${effects[effectOf(certificate)]}`;
  });
}

export function wordSupersession({ cause, on, replacedBy }: Supersession): Bilingual {
  return inBoth((language) =>
    WORDINGS[language].superseded[cause](writeDay(on, language), replacedBy),
  );
}

/** How an act reached the register, where that is one side's word. */
export function wordRecord(event: RecordedEvent): Bilingual | null {
  const { recordedBy, administration, effectiveOn } = event;
  if (!recordedBy || !administration) return null;
  const recordedOn = dayOf(event.recordedAt);
  if (recordedBy === administration && recordedOn === effectiveOn) return null;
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
  return !UNCERTIFIED.some((type) => type === event.type);
}

/** The lodging, then what is in force, in the order of effect. */
export function wordSteps({ history, outcome }: Certificate): WordedStep[] {
  return [history[0]!, ...(eventsInForce(history) as RecordedEvent[])]
    .filter(isCertified)
    .map((event) => {
      const by = event.administration ?? history[0]!.administration!;
      const isLate = event.type === 'responded' && 'late' in outcome && outcome.late;
      const text = inBoth((language) => {
        const { steps, late } = WORDINGS[language];
        const word = steps[event.type as Step] as (data: unknown, context: StepContext) => string;
        const sentence = word(event.data, {
          by: SIDES[by][language],
          other: SIDES[neighbourOf(by)][language],
          day: (day: Day) => writeDay(day, language),
        });
        return isLate ? `${sentence} ${late}` : sentence;
      });
      const day = inBoth((language) => writeDay(event.effectiveOn, language));
      return { day, text, record: wordRecord(event) };
    });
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

export function wordIssue(now: Date): Bilingual {
  return inBoth((language) => WORDINGS[language].issued(writeDay(dayOf(now), language)));
}
