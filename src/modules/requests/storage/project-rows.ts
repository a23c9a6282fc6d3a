import { wasConsentStruckOut, wasSetAside } from '../../../domain/procedure/annulments';
import { daysBetween, endOf } from '../../../domain/procedure/calendar';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { lettersToPost } from '../../../domain/procedure/dispatch';
import { automaticReminderFrom, expiryDueAt } from '../../../domain/procedure/due';
import { predatesHolds } from '../../../domain/procedure/holds';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { closesLine, turningDaysOf } from '../../../domain/procedure/past-days';
import { currentDeadline, pendingRectification } from '../../../domain/procedure/standing';
import { sameStationKey } from '../../../domain/stations/same-station';
import { foldText } from '../../../platform/validation/fold-text';
import type { DeadlineEntity } from '../entities/deadline.entity';
import type { ExtensionEntity } from '../entities/extension.entity';
import type { QuestionEntity } from '../entities/question.entity';
import type { RequestStateEntity } from '../entities/request-state.entity';
import type { RequestEntity } from '../entities/request.entity';
import type { Dossier } from '../history/dossier';

/** Whether a reminder's mail arrived is the one column that does not follow from the events. */
export type StateRow = Omit<RequestStateEntity, 'reminderUndelivered'>;

/** A request's current rows, table by table. */
export interface Rows {
  request: RequestEntity;
  state: StateRow;
  deadlines: DeadlineEntity[];
  extensions: ExtensionEntity[];
  questions: QuestionEntity[];
}

export function projectRows(dossier: Dossier): Rows {
  return {
    request: requestRow(dossier),
    state: stateRow(dossier),
    deadlines: deadlineRows(dossier),
    extensions: extensionRows(dossier),
    questions: questionRows(dossier),
  };
}

export function requestRow({ id, particulars, state }: Dossier): RequestEntity {
  const { reference, theirReference, station, operator, replaces, batchId } = particulars;
  const searchable = [station.name, reference, theirReference, operator?.name];
  return {
    id,
    reference,
    requester: state.requester,
    operatorId: operator?.id ?? null,
    batchId,
    replacesId: replaces?.id ?? null,
    theirReference,
    lodgedAt: state.lodged.at,
    station,
    terms: state.terms,
    stationKey: sameStationKey(station),
    searchText: searchable.flatMap((text) => (text ? foldText(text) : [])).join('\n'),
  };
}

export function stateRow({ id, particulars, state, events, head }: Dossier): StateRow {
  const lastDay = state.outcome ? null : currentDeadline(state).lastDay;
  const respondedOn = state.outcome && 'late' in state.outcome ? state.outcome.on : null;
  const toPost = lettersToPost(events, state);
  return {
    requestId: id,
    requester: state.requester,
    operatorId: particulars.operator?.id ?? null,
    lodgedAt: state.lodged.at,
    recordedStatus: state.outcome?.status ?? (state.reminder ? 'reminded' : 'awaiting-response'),
    lastDay,
    expiresAt: lastDay && endOf(lastDay),
    outcomeOn: state.outcome?.on ?? null,
    responseDays: respondedOn && Math.max(daysBetween(state.response.startsOn, respondedOn), 0),
    respondedLate: respondedOn !== null && respondedOn > state.response.lastDay,
    inServiceFrom: state.inServiceFrom,
    inServiceUntil: state.inServiceUntil,
    closesLine: closesLine({ state, events }),
    ...turningDaysOf({ state, events }),
    reversed:
      wasSetAside(events, 'deemed-positive') ||
      wasSetAside(events, 'service-entered') ||
      wasConsentStruckOut(events) ||
      (state.outcome?.status === 'refused' && state.outcome.rectified),
    holds: state.holds,
    predatesHolds: predatesHolds(state, events),
    undispatchedBy: COUNTRIES.filter((side) => toPost.some((act) => act.administration === side)),
    rectificationBy: pendingRectification(state)?.proposedBy ?? null,
    expiryDueAt: expiryDueAt(state),
    remindFrom: automaticReminderFrom(state),
    sequence: head.sequence,
    digest: head.digest,
  };
}

export function deadlineRows({ id, state }: Dossier): DeadlineEntity[] {
  const deadlines = state.reminder ? [state.response, state.reminder] : [state.response];
  return deadlines.map((deadline) => ({ requestId: id, ...deadline }));
}

export function extensionRows({ id, state }: Dossier): ExtensionEntity[] {
  return state.extensions.map(({ proposed, decided, status, ...extension }) => ({
    ...extension,
    requestId: id,
    proposedAt: proposed.at,
    recordedStatus: status,
    decidedAt: decided?.at ?? null,
  }));
}

export function questionRows({ id, state }: Dossier): QuestionEntity[] {
  return state.questions.map(({ asked, answered, ...question }) => ({
    ...question,
    requestId: id,
    askedAt: asked.at,
    answeredAt: answered?.at ?? null,
  }));
}

export type StoredRows = Partial<Pick<Rows, 'request' | 'state'>> & Omit<Rows, 'request' | 'state'>;

const TABLES = {
  request: 'requests',
  state: 'request_states',
  deadlines: 'deadlines',
  extensions: 'extensions',
  questions: 'questions',
} as const;

/** The names of the tables whose stored rows are not those that follow from the events. */
export function differingTables(stored: StoredRows, projected: Rows): string[] {
  const encode = (rows: unknown): string => [rows].flat().map(canonicalJson).sort().join();
  return (Object.keys(TABLES) as (keyof Rows)[])
    .filter((part) => encode(stored[part]) !== encode(projected[part]))
    .map((part) => TABLES[part]);
}
