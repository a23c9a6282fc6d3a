import { actThatRecords } from '../../../domain/procedure/acts';
import { annulments } from '../../../domain/procedure/annulments';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { acknowledged, codesOf, standingOf } from '../../../domain/procedure/differences';
import { lacksDispatch, periodOf } from '../../../domain/procedure/dispatch';
import type { Event, EventType, History } from '../../../domain/procedure/events';
import { differencesIn, fold } from '../../../domain/procedure/fold';
import type { Country } from '../../../domain/procedure/parties';
import { noteDispatch } from '../../../domain/procedure/record-dispatch';
import type {
  Acknowledgement,
  LodgingData,
  NamedFile,
  Position,
  RequestAct,
  RequestEntry,
} from '../../evidence/signing/signed-file';
import type { Dossier } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';

/** What a mail has to do with one request. */
export interface Carriage {
  /** The acts that have left in a signed file before. */
  sent: ReadonlySet<number>;
  /** The acts that this mail announces, each with the day of its letter if it has one. */
  announced: ReadonlyMap<number, Day | undefined>;
}

export interface Written {
  entry: RequestEntry;
  /** The acts in it that the other side has yet to acknowledge. */
  awaited: RecordedEvent[];
}

export function namedFile({ filename, size, sha256 }: NamedFile): NamedFile {
  return { filename, size, sha256 };
}

export function positionOf(history: History, today: Day): Position {
  const received = history.flatMap((event): Acknowledgement[] => {
    if (!event.signed?.act) return [];
    const { act, receivedOn: on } = event.signed;
    if (event.type === 'unapplied') return [{ act, type: event.data.type, on, applied: false }];
    const { type } = event.type === 'countersigned' ? event.data.event : event;
    return [{ act, type, on, applied: true }];
  });
  const differences = codesOf(differencesIn(history).filter(({ isReported }) => !isReported));
  return { received, standing: standingOf(fold(history), today), differences };
}

/** The whole of our part in a request, so that one letter makes up for all that were lost before it. */
export function writeEntry(dossier: Dossier, own: Country, carriage: Carriage, now: Date): Written {
  const { particulars, state, events } = dossier;
  const acts = actsToCarry(events, own, carriage);
  const history = onceDispatched(dossier, acts, carriage, now);
  const { dispatches } = fold(history);
  const received = acknowledged(events);
  const hasLeft = ({ sequence }: Event): boolean =>
    !lacksDispatch(state, sequence) || carriage.announced.get(sequence) !== undefined;
  const write = (act: RecordedEvent): RequestAct => ({
    id: act.digest,
    type: act.type,
    on: act.effectiveOn,
    ...(startsAPeriod(act) && hasLeft(act) && { leftOn: periodOf(act, dispatches).on }),
    data: dataOf(act, dossier),
    attachments: act.attachments.map(namedFile),
  });
  const entry = {
    reference: particulars.reference,
    yourReference: state.requester === own ? null : particulars.theirReference,
    requester: state.requester,
    lodgedOn: state.lodged.on,
    station: particulars.station,
    terms: state.terms,
    acts: acts.map(write),
    ...positionOf(history, dayOf(now)),
  };
  return { entry, awaited: acts.filter(({ sequence }) => !received.has(sequence)) };
}

function startsAPeriod(event: Event): event is Event & { type: 'lodged' | 'reminder-sent' } {
  return event.type === 'lodged' || event.type === 'reminder-sent';
}

/** A dispatch and the handling of a message are one side's own bookkeeping. */
function crosses(type: EventType): boolean {
  return type === 'lodged' || type === 'struck-out' || actThatRecords(type) !== undefined;
}

/**
 * Acts from before the two began to sign are left out, since the other side has them on paper. So
 * is one that was taken out of force before it ever left.
 */
function actsToCarry(
  events: readonly RecordedEvent[],
  own: Country,
  { sent, announced }: Carriage,
): RecordedEvent[] {
  const firstSigned = events.find(({ signed }) => signed)?.sequence ?? Infinity;
  const from = Math.min(firstSigned, ...sent, ...announced.keys());
  const annulled = annulments(events);
  const carried = new Set<number>();
  return events.filter(({ type, data, sequence, administration }) => {
    if (administration !== own || !crosses(type) || sequence < from) return false;
    if (annulled.has(sequence) && !sent.has(sequence)) return false;
    if (type === 'struck-out' && !carried.has(data.event.sequence)) return false;
    return carried.add(sequence);
  });
}

/** The history as it will be once this mail has arrived, if it does so today. */
function onceDispatched(
  { events, state }: Dossier,
  acts: readonly RecordedEvent[],
  { announced }: Carriage,
  now: Date,
): History {
  const history: Event[] = [...events];
  for (const act of acts.filter(startsAPeriod)) {
    if (!lacksDispatch(state, act.sequence) || annulments(history).has(act.sequence)) continue;
    const on = announced.get(act.sequence) ?? dayOf(now);
    history.push(...noteDispatch(history, act, { on, means: 'mail' }, now));
  }
  return history;
}

function dataOf(act: RecordedEvent, { events, particulars }: Dossier): object {
  if (act.type === 'lodged') {
    return {
      replaces: particulars.replaces?.reference ?? null,
      operator: particulars.operator?.name ?? null,
      batch: particulars.batchId,
    } satisfies LodgingData;
  }
  if (act.type !== 'struck-out') return act.data;
  const { event, reason, correctedBy } = act.data;
  return {
    act: events[event.sequence - 1]!.digest,
    reason,
    ...(correctedBy && { correctedBy: events[correctedBy - 1]!.digest }),
  };
}
