import { type Act, ACTS, actThatRecords, type Authority } from './acts';
import { annulments } from './annulments';
import { type Day, dayOf } from './calendar';
import { byTheServer, circumstancesOf } from './circumstances';
import { correct } from './correct';
import { deemedAgreementDue } from './decide';
import {
  acknowledged,
  codesOf,
  type Difference,
  differencesOf,
  disputesOf,
  latestReceipt,
  saysTheSame,
} from './differences';
import { dispatchesOf, lacksDispatch, periodOf } from './dispatch';
import {
  type Event,
  type EventData,
  type EventType,
  type Fact,
  type History,
  isOnBehalf,
  referenceTo,
  SIGNED_EVENT_VERSION,
} from './events';
import { eventsInForce, fold } from './fold';
import { type Country, neighbourOf } from './parties';
import { perform } from './perform';
import { dispatched, noteDispatch, withConsequences } from './record-dispatch';
import { isRefusal, noSuch, notNow, notYourAct, type Refusal } from './refusal';
import type { DifferenceCode, SignedMark, Standing } from './signed';
import { pendingRectification, unansweredQuestions } from './standing';
import { strikeOut } from './strike-out';

/** An act as its author's installation signed it. */
export interface SignedAct {
  /** Its digest in its author's history. */
  id: string;
  type: EventType;
  on: Day;
  /** For a lodging or a reminder, the day from which its period runs. Absent if its own letter has not left. */
  leftOn?: Day;
  data: object;
}

/** The data of a signed striking out, which names acts by their ids. */
interface Striking {
  act: string;
  reason: string;
  correctedBy?: string;
}

/** What one signed file says of one request. */
export interface Statement {
  side: Country;
  mark: SignedMark;
  madeAt: string;
  /** All that `side` has signed on this request, in its order of recording. */
  acts: readonly SignedAct[];
  /** Our acts that it has, by their sequence here. */
  received: readonly { sequence: number; on: Day; applied: boolean }[];
  standing: Standing;
  mismatches: DifferenceCode[];
  reported: DifferenceCode[];
}

export function asSigned<Some extends Event>(event: Some, signed: SignedMark): Some {
  return { ...event, version: SIGNED_EVENT_VERSION, signed };
}

/** The two clocks may be a moment apart at midnight, and nothing takes effect before it is recorded. */
export function dayOfSigned(on: Day, recordedAt: Date): Day {
  const today = dayOf(recordedAt);
  return on < today ? on : today;
}

export function signedAuthority(side: Country, on: Day, now: Date): Authority {
  const occurredOn = dayOfSigned(on, now);
  return { administration: side, recordedBy: neighbourOf(side), occurredOn, isSigned: true };
}

/** The events that a signed file adds to `history`. Nothing is refused: what cannot apply is recorded as such. */
export function decideSigned(history: History, statement: Statement, now: Date): Event[] {
  const isOvertaken = tellsNothingNewer(statement, history);
  const events = [...history, ...deemedAgreementDue(history, now)];
  const start = events.length;
  // These come first, since the other side's acts are judged against the periods that they start.
  for (const arrival of isOvertaken ? [] : statement.received)
    events.push(...dispatchedByReceipt(arrival, events, now));
  for (const act of statement.acts) {
    if (!recordOf(act.id, events)) events.push(...take(act, events, statement, now));
    if (!isOvertaken) events.push(...followDispatch(act, events, statement, now));
  }
  if (isOvertaken && events.length === start) return [];
  events.push(receiptOf(statement, events, history, now));
  return events.slice(history.length);
}

/** The event that says so, if some of these acts of ours are still unacknowledged. */
export function decideReceiptMissing(
  history: History,
  sequences: readonly number[],
  now: Date,
): Event[] {
  const settled = acknowledged(history);
  for (const { type, data } of history)
    if (type === 'receipt-missing') for (const { sequence } of data.events) settled.add(sequence);
  const acts = sequences.filter((one) => !settled.has(one)).map((one) => history[one - 1]!);
  if (acts.length === 0) return [];
  const data = { side: neighbourOf(acts[0]!.administration!), events: acts.map(referenceTo) };
  return [{ type: 'receipt-missing', data, ...byTheServer(history.length + 1, now, now) }];
}

/** A second copy of the latest file is news only if it brings an enclosure that the first had lost. */
function tellsNothingNewer({ madeAt, mismatches }: Statement, history: History): boolean {
  const latest = latestReceipt(history)?.data;
  if (!latest || madeAt > latest.madeAt) return false;
  return madeAt < latest.madeAt || mismatches.length >= latest.mismatches.length;
}

function recordOf(id: string, history: History): Event | undefined {
  return history.find(({ signed }) => signed?.act === id);
}

/** The act in force here that a signed act stands for, if there is one. */
function actInForce(id: string, history: History): Event | undefined {
  const record = recordOf(id, history);
  const act = record?.type === 'countersigned' ? history[record.data.event.sequence - 1] : record;
  return act?.administration && !annulments(history).has(act.sequence) ? act : undefined;
}

function noted(fact: Fact, history: History, mark: SignedMark, now: Date): Event {
  return asSigned({ ...fact, ...byTheServer(history.length + 1, now, now) }, mark);
}

function take(act: SignedAct, history: History, statement: Statement, now: Date): Event[] {
  const { side } = statement;
  const mark = { ...statement.mark, act: act.id };
  const unapplied = (cause: string): Event[] => {
    const said = act.type === 'lodged' ? {} : act.data;
    const data = { side, type: act.type, on: act.on, said, cause };
    return [noted({ type: 'unapplied', data }, history, mark, now)];
  };
  if (statement.mismatches.includes('station')) return unapplied('other-station');

  const twin = recordedByHand(act, side, history);
  if (twin) {
    // The officer had the letter by the day of that record, whenever its signed file came.
    const receivedOn = [dayOf(twin.recordedAt), mark.receivedOn].sort()[0]!;
    const data = { side, event: referenceTo(twin) };
    return [noted({ type: 'countersigned', data }, history, { ...mark, receivedOn }, now)];
  }

  const events = onItsDay(act, history, statement, now);
  if (isRefusal(events)) return unapplied(events.code);
  if (overturnsSilence(events, history, statement)) return unapplied('arrived-late');
  const ids = [act.id, (act.data as Partial<Striking>).correctedBy];
  return events.map((event, index) =>
    event.administration ? asSigned(event, { ...mark, act: ids[index] }) : event,
  );
}

function recordedByHand(act: SignedAct, side: Country, history: History): Event | undefined {
  const taken = history.flatMap(({ type, data }) =>
    type === 'countersigned' ? data.event.sequence : [],
  );
  return [history[0]!, ...eventsInForce(history)].find(
    (event) =>
      event.administration === side &&
      isOnBehalf(event) &&
      !event.signed &&
      !taken.includes(event.sequence) &&
      (event.effectiveOn >= act.on || act.type === 'lodged') &&
      saysTheSame(event, act.type, act.data),
  );
}

/** An act has its author's day, unless what it follows was recorded here by hand with a later one. */
function onItsDay(
  act: SignedAct,
  history: History,
  statement: Statement,
  now: Date,
): Event[] | Refusal {
  const events = carryOut(act, history, statement, now);
  if (!isRefusal(events) || events.code !== 'occurred-too-early') return events;
  return carryOut({ ...act, on: events.params.earliest as Day }, history, statement, now);
}

function carryOut(
  signed: SignedAct,
  history: History,
  { side, acts }: Statement,
  now: Date,
): Event[] | Refusal {
  const authority = signedAuthority(side, signed.on, now);
  if (signed.type === 'struck-out') {
    const { act: id, reason, correctedBy } = signed.data as Striking;
    const { sequence } = actInForce(id, history) ?? {};
    if (!sequence) return notNow('not-in-force', 'That act is not in force here.');
    const right = acts.find((one) => one.id === correctedBy && !recordOf(one.id, history));
    if (!right) return strikeOut(history, { sequence, reason, ...authority }, now);
    const act = actOf(right, history);
    if (isRefusal(act)) return act;
    const itsAuthority = signedAuthority(side, right.on, now);
    return correct(history, { name: 'correct', sequence, reason, act, ...itsAuthority }, now);
  }
  if (signed.type === 'confirmed') return confirmation(signed, history, authority, now);
  const act = actOf(signed, history);
  return isRefusal(act) ? act : perform(history, { ...act, ...authority }, now);
}

/** The hold that the requester lifts may stand in its own register alone. */
function confirmation(
  { data }: SignedAct,
  history: History,
  authority: Authority,
  now: Date,
): Event[] | Refusal {
  if (authority.administration !== history[0]!.administration)
    return notYourAct('Only the requesting Administration may confirm.');
  const circumstances = circumstancesOf(authority, history.length + 1, now);
  if (isRefusal(circumstances)) return circumstances;
  return [{ type: 'confirmed', data: data as EventData['confirmed'], ...circumstances }];
}

function actOf({ type, data }: SignedAct, history: History): Act | Refusal {
  const name = actThatRecords(type);
  if (!name) return noSuch('act');
  return aboutOurRecord({ ...(ACTS[name].behind?.(data as never) ?? data), name } as Act, history);
}

/**
 * A question or a proposal that the other side recorded by hand has another id there. A consent
 * counts only for the very terms that are on record here.
 */
function aboutOurRecord(act: Act, history: History): Act | Refusal {
  const state = fold(history);
  const said = act as Partial<EventData['extension-accepted'] & EventData['responded']>;
  if (act.name === 'answer-question') {
    const [only, another] = unansweredQuestions(state);
    const isKnown = state.questions.some(({ id }) => id === act.questionId);
    return isKnown || !only || another ? act : { ...act, questionId: only.id };
  }
  if ('extensionId' in act && act.name !== 'propose-extension') {
    const proposal =
      state.extensions.find(({ id }) => id === act.extensionId) ??
      state.extensions.find(({ status }) => status === 'pending');
    if (!proposal || (said.until ?? proposal.until) !== proposal.until) return noSuch('extension');
    return { ...act, extensionId: proposal.id };
  }
  if ('rectificationId' in act && act.name !== 'propose-rectification') {
    const proposal =
      state.rectifications.find(({ id }) => id === act.rectificationId) ??
      pendingRectification(state);
    const proposed = proposal && history[proposal.proposed.sequence - 1]!;
    if (!proposed || (said.outcome && !saysTheSame(proposed, proposed.type, said)))
      return noSuch('rectification');
    return { ...act, rectificationId: proposal.id };
  }
  return act;
}

/**
 * The affected side's act came after silence had become agreement, and would undo that. Its day is
 * its author's word alone, so it disputes the agreement instead. A plain consent undoes nothing.
 */
function overturnsSilence(events: Event[], history: History, { side, mark }: Statement): boolean {
  if (side === history[0]!.administration) return false;
  if (events.some(({ type, data }) => type === 'responded' && data.outcome === 'agreed'))
    return false;
  return events.some(
    ({ type, data }) =>
      type === 'set-aside' &&
      data.events.some(
        (one) =>
          one.type === 'deemed-positive' &&
          history[one.sequence - 1]!.effectiveOn <= mark.receivedOn,
      ),
  );
}

/**
 * A period runs here from the day on which its letter left, as it does for its sender. It only grows.
 * An act whose letter bounced or never left has come with another mail, and counts from its arrival.
 */
function followDispatch(
  { id, leftOn }: SignedAct,
  history: History,
  { mark }: Statement,
  now: Date,
): Event[] {
  const act = actInForce(id, history);
  if (act?.type !== 'lodged' && act?.type !== 'reminder-sent') return [];
  const dispatches = dispatchesOf(history);
  if (!leftOn && dispatches.has(act.sequence)) return [];
  const on = leftOn ?? recordOf(id, history)!.signed!.receivedOn;
  if (on > dayOf(now) || on <= periodOf(act, dispatches).on) return [];
  const event = dispatched(history, act, { on, means: 'mail' }, now);
  return withConsequences(history, leftOn ? asSigned(event, mark) : event);
}

/** The sender's side of that: an act of ours that has no dispatch gets the day that its receipt gives. */
function dispatchedByReceipt(
  { sequence, on }: Statement['received'][number],
  history: History,
  now: Date,
): Event[] {
  if (!lacksDispatch({ dispatches: dispatchesOf(history) }, sequence)) return [];
  const act = history[sequence - 1]!;
  if (annulments(history).has(sequence)) return [];
  const [, day] = [act.effectiveOn, on, dayOf(now)].sort();
  return noteDispatch(history, act, { on: day!, means: 'mail' }, now);
}

/** `before` is the history without any of this file's events. */
function receiptOf(statement: Statement, history: History, before: History, now: Date): Event {
  const { side, madeAt, standing, mismatches, reported, mark } = statement;
  const known = acknowledged(history);
  const received = statement.received
    .filter(({ sequence }) => !known.has(sequence))
    .map(({ sequence, ...rest }) => ({ event: referenceTo(history[sequence - 1]!), ...rest }));
  const data = { side, madeAt, standing, received, mismatches, reported, raises: [], lifts: false };
  const receipt = noted({ type: 'receipt', data }, history, mark, now);

  const [was, is] = [before, [...history, receipt]].map((events) => {
    const inForce = eventsInForce(events);
    return { all: differencesOf(inForce, events), disputes: disputesOf(inForce, events) };
  });
  const isNew = (one: Difference): boolean =>
    !was!.all.some(
      ({ about, dispute }) => about === one.about && (!one.dispute || dispute === one.dispute),
    );
  const raises = codesOf(is!.all.filter(isNew));
  const lifts = was!.disputes.length > 0 && is!.disputes.length === 0;
  return { ...receipt, type: 'receipt', data: { ...data, raises, lifts } };
}
