import { eventsOfActsThatAre } from './acts';
import type { Day } from './calendar';
import { canonicalJson } from './canonical-json';
import { isAddressed } from './dispatch';
import { type Event, type EventType, type History, isExpiry, isOnBehalf } from './events';
import { begin, evolve } from './evolve';
import type { Country } from './parties';
import { DIFFERENCE_CODES, type DifferenceCode, type SignedMark, type Standing } from './signed';
import { currentDeadline, statusOn } from './standing';
import type { RequestState } from './state';

export type Receipt = Event & { type: 'receipt' };

/** A point on which the two registers are at odds. */
export interface Difference {
  about: DifferenceCode;
  /** Set if no station may be cleared against it. It says what exactly is in dispute. */
  dispute?: string;
  /** Only the other installation has found it. */
  isReported?: boolean;
}

const MOOT_ONCE_CLOSED = eventsOfActsThatAre('moot-once-closed');

export function standingOf(state: RequestState, day: Day): Standing {
  const { outcome, inServiceFrom, inServiceUntil } = state;
  const isAnswered = outcome !== null && outcome.status !== 'deemed-positive';
  return {
    status: statusOn(state, day),
    lastDay: isAnswered ? null : currentDeadline(state).lastDay,
    conditions: outcome?.status === 'agreed-with-conditions' ? outcome.text : null,
    inServiceFrom,
    inServiceUntil,
  };
}

/** Files overtake each other, so the latest is the one that was made last. */
export function latestReceipt(events: readonly Event[]): Receipt | undefined {
  let latest: Receipt | undefined;
  for (const event of events)
    if (event.type === 'receipt' && (!latest || event.data.madeAt >= latest.data.madeAt))
      latest = event;
  return latest;
}

/** The sequences of our acts that the other installation has acknowledged. */
export function acknowledged(events: readonly Event[]): Set<number> {
  return new Set(
    events.flatMap(({ type, data }) =>
      type === 'receipt' ? data.received.map(({ event }) => event.sequence) : [],
    ),
  );
}

/** The signature under an event. An act that an officer recorded by hand may have been signed since. */
export function markOn({ signed, sequence }: Event, history: History): SignedMark | undefined {
  const isCountersigning = ({ type, data }: Event): boolean =>
    type === 'countersigned' && data.event.sequence === sequence;
  return signed ?? history.find(isCountersigning)?.signed ?? undefined;
}

export function bearsSignature(event: Event, history: History): boolean {
  return markOn(event, history) !== undefined;
}

/** The side whose installation signed an event that has a mark. A signed dispatch is the requester's. */
export function signerOf({ administration, data }: Event, history: History): Country {
  return 'side' in data ? data.side : (administration ?? history[0]!.administration!);
}

/** Whether two records of an act say the same, though one was retyped and has ids of its own. */
export function saysTheSame(event: Event, type: EventType, said: object): boolean {
  return event.type === type && essenceOf(type, event.data) === essenceOf(type, said);
}

function essenceOf(type: EventType, data: object): string {
  const { outcome, text, until, date, questionId } = data as Record<string, string | undefined>;
  const wordsCount =
    outcome === 'agreed-with-conditions' || type === 'question-asked' || type === 'commented';
  const question = type === 'question-answered' && questionId;
  return canonicalJson([outcome, wordsCount && plain(text), until, date, question]);
}

function plain(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

export function involvesPeer(events: readonly Event[]): boolean {
  return events.some(({ type, signed }) => signed || type === 'receipt-missing');
}

/** `inForce` is in the order of effect. */
export function differencesOf(inForce: readonly Event[], history: History): Difference[] {
  if (!involvesPeer(inForce)) return [];
  const state = stateOf(inForce, history);
  const receipt = latestReceipt(inForce);
  const found = [
    ...(receipt ? againstReceipt(receipt, state, inForce, history) : []),
    ...unappliedActs(state, inForce),
    ...(cameLate(state, inForce, history) ? [{ about: 'late' as const, dispute: 'late' }] : []),
    ...(awaitsReceipt(inForce) ? [{ about: 'no-receipt' as const }] : []),
  ];
  const reported = (receipt?.data.reported ?? []).map((code) => ({
    about: code,
    isReported: true,
  }));
  return [...found, ...reported];
}

export function codesOf(differences: readonly Difference[]): DifferenceCode[] {
  return DIFFERENCE_CODES.filter((code) => differences.some((one) => one.about === code));
}

/** The differences that hold the request. A confirmation covers those that stood when it was given. */
export function disputesOf(inForce: readonly Event[], history: History): Difference[] {
  const disputes = differencesOf(inForce, history).filter(({ dispute }) => dispute);
  const confirmed = lastOf('confirmed', inForce);
  if (disputes.length === 0 || confirmed === 0) return disputes;
  const before = inForce.filter(({ sequence }) => sequence < confirmed);
  const covered = differencesOf(before, history).map(({ dispute }) => dispute);
  return disputes.filter(({ dispute }) => !covered.includes(dispute));
}

function lastOf(type: EventType, events: readonly Event[]): number {
  return Math.max(0, ...events.filter((one) => one.type === type).map(({ sequence }) => sequence));
}

/** With no expiry in it, the state is the same whichever side's job has run. */
function stateOf(events: readonly Event[], history: History): RequestState {
  return events.filter((event) => !isExpiry(event)).reduce(evolve, begin(history));
}

/**
 * The other side cannot know of acts that are still on their way, so its standing is also held
 * against ours without them. That is why a missing receipt holds nothing.
 */
function againstReceipt(
  receipt: Receipt,
  state: RequestState,
  inForce: readonly Event[],
  history: History,
): Difference[] {
  const { standing: theirs, mismatches } = receipt.data;
  const knownUpTo = Math.max(0, ...acknowledged(inForce));
  const known = inForce.filter((event) =>
    isAddressed(event)
      ? event.sequence <= knownUpTo
      : !isOnBehalf(event) || event.sequence < receipt.sequence,
  );
  const [now, then] = [state, stateOf(known, history)].map((one) =>
    compare(standingOf(one, receipt.effectiveOn), theirs),
  );
  const holds = (code: DifferenceCode): boolean =>
    code === 'station' ||
    // The conditions may be in the very file that is missing.
    (code === 'attachment' && state.outcome?.status === 'agreed-with-conditions');
  return [
    ...(then!.length === 0 ? [] : now!),
    ...mismatches
      .filter((code) => code !== 'terms' || !state.outcome)
      .map((code) => ({ about: code, dispute: holds(code) ? code : undefined })),
  ];
}

/** Only the clock tells these statuses apart, and each side reads its own. */
function phaseOf({ status, conditions }: Standing): string {
  if (status === 'overdue') return 'awaiting-response';
  return status === 'deemed-positive' ? 'reminded' : `${status} ${plain(conditions)}`.trim();
}

function compare(ours: Standing, theirs: Standing): Difference[] {
  const dispute = canonicalJson([ours, theirs].map((one) => [phaseOf(one), one.lastDay]));
  const differences: Difference[] = [];
  if (phaseOf(ours) !== phaseOf(theirs)) differences.push({ about: 'outcome', dispute });
  else if (ours.lastDay !== theirs.lastDay) differences.push({ about: 'last-day', dispute });
  if (ours.inServiceUntil !== theirs.inServiceUntil)
    differences.push({ about: 'service', dispute: `ended ${theirs.inServiceUntil}` });
  else if (ours.inServiceFrom !== theirs.inServiceFrom) differences.push({ about: 'service' });
  return differences;
}

/** One stands until it is recorded by hand, has nothing left to say, or the outcome is rectified. */
function unappliedActs(state: RequestState, inForce: readonly Event[]): Difference[] {
  const rectified = lastOf('rectification-accepted', inForce);
  return inForce.flatMap((event): Difference[] => {
    if (event.type !== 'unapplied' || event.sequence < rectified) return [];
    const { side, type, said, cause } = event.data;
    if (cause === 'not-in-force' || (state.outcome && MOOT_ONCE_CLOSED.includes(type))) return [];
    if (inForce.some((one) => one.administration === side && saysTheSame(one, type, said)))
      return [];
    const decides = type === 'responded' || type === 'withdrawn' || type === 'service-ended';
    return [{ about: 'unapplied', dispute: decides ? `act ${event.sequence}` : undefined }];
  });
}

/** A lodging or a reminder reached the affected side only when its period was over. */
function cameLate(state: RequestState, inForce: readonly Event[], history: History): boolean {
  if (state.outcome) return false;
  const arrivals = new Map<number, Day>();
  for (const { type, data, signed, sequence } of [history[0]!, ...inForce]) {
    if (signed) arrivals.set(sequence, signed.receivedOn);
    if (type === 'receipt')
      for (const { event, on } of data.received) arrivals.set(event.sequence, on);
  }
  const reminder = inForce.find(({ type }) => type === 'reminder-sent');
  const isAfter = (act: Event | undefined, lastDay: Day | undefined): boolean =>
    !!act && !!lastDay && (arrivals.get(act.sequence) ?? lastDay) > lastDay;
  return isAfter(history[0], state.response.lastDay) || isAfter(reminder, state.reminder?.lastDay);
}

function awaitsReceipt(inForce: readonly Event[]): boolean {
  const received = acknowledged(inForce);
  return inForce.some(
    ({ type, data }) =>
      type === 'receipt-missing' && data.events.some(({ sequence }) => !received.has(sequence)),
  );
}
