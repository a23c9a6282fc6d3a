import { annulments } from '../../../domain/procedure/annulments';
import { type Day, dayOf, endOf } from '../../../domain/procedure/calendar';
import type { Verdict } from '../../../domain/procedure/clearance';
import { lettersToPost } from '../../../domain/procedure/dispatch';
import { bearsSignature } from '../../../domain/procedure/differences';
import { isOnBehalf } from '../../../domain/procedure/events';
import type { Language } from '../../../domain/procedure/language';
import { neighbourOf } from '../../../domain/procedure/parties';
import { allowedActs } from '../../../domain/procedure/rules';
import {
  currentDeadline,
  earliestDeemedDay,
  extensionStatusOn,
  outcomeOn,
  statusOn,
} from '../../../domain/procedure/standing';
import type { Deadline, Outcome, RequestState } from '../../../domain/procedure/state';
import { versionOf } from '../../../domain/procedure/version';
import { hasPreferentialCode, modeOf } from '../../../domain/stations/bands';
import { type Caller, isStaff } from '../../accounts/caller';
import type { CoveringArrangementDto } from '../../agreement/arrangements/arrangement.dto';
import { keepsRecord } from '../../agreement/authority';
import type { Occasion } from '../../agreement/occasion.service';
import type { Handling } from '../handling/handling.repository';
import { type Dossier, nowFor, siteOf } from '../history/dossier';
import type { Surroundings } from '../history/surroundings';
import { asSeenBy } from '../history/visibility';
import { explain, wordHold } from '../wording/explain';
import type {
  DeadlineDto,
  ExtensionDto,
  HoldDto,
  OutcomeDto,
  QuestionDto,
  RectificationDto,
} from './request-parts.dto';
import { peerView, peerWarnings } from './peer-view';
import { requestWarnings } from './request-warnings';
import type { RequestDto } from './request.dto';

export interface Viewer {
  caller: Caller;
  language: Language;
}

export function requestView(
  whole: Dossier,
  around: Surroundings & Handling & { arrangements: CoveringArrangementDto[] },
  { caller, language }: Viewer,
  occasion: Occasion,
): RequestDto {
  const { now, absent } = occasion;
  const dossier = asSeenBy(caller, whole);
  const { id, state, particulars, events } = dossier;
  const { station } = particulars;
  const { responseDays, reminderDays, rollOver } = state.terms;
  const today = dayOf(nowFor(dossier, now));
  const outcome = outcomeOn(state, today);
  const successor = around.supersededBy;
  const annulled = annulments(events);
  return {
    id,
    reference: particulars.reference,
    theirReference: particulars.theirReference,
    status: statusOn(state, today),
    clearance: around.clearance,
    holds: holdViews(around, language),
    version: versionOf(events),
    today,
    requester: state.requester,
    affected: neighbourOf(state.requester),
    operator: around.operator,
    batchId: particulars.batchId,
    siteId: siteOf(dossier),
    station,
    mode: modeOf(station.frequencyMhz),
    preferentialCode: hasPreferentialCode(station),
    lodgedAt: state.lodged.at,
    lodgedOn: state.lodged.on,
    terms: { responseDays, reminderDays, rollOver },
    deadline: outcome ? null : deadlineView(currentDeadline(state)),
    deadlines: [state.response, state.reminder]
      .filter((period) => period !== null)
      .map(deadlineView),
    earliestDeemedOn: outcome ? null : earliestDeemedDay(state, today),
    outcome: outcome && outcomeView(outcome),
    inServiceFrom: state.inServiceFrom,
    inServiceUntil: state.inServiceUntil,
    extensions: extensionViews(state, today),
    questions: questionViews(state),
    rectifications: rectificationViews(state),
    undispatched: lettersToPost(events, state).map(
      ({ sequence, type, administration, effectiveOn: on }) => ({
        sequence,
        type,
        administration: administration!,
        on,
      }),
    ),
    replaces: particulars.replaces,
    replacedBy: around.replacedBy,
    superseded: successor !== null,
    supersededBy: successor && {
      id: successor.id,
      reference: successor.reference,
      status: successor.status,
    },
    recordedOnBehalf: events.some(
      (event) =>
        isOnBehalf(event) && !annulled.has(event.sequence) && !bearsSignature(event, events),
    ),
    peer: peerView(whole.events, language),
    attachments: events.flatMap((event) => (event.administration ? event.attachments : [])),
    marginDb: around.marginDb,
    handler: around.handler,
    triage: around.triage,
    arrangements: around.arrangements,
    explanation: explain(state, today, language, around),
    actions: isStaff(caller) ? allowedActs(state, caller.administration, today) : [],
    actionsOnBehalf:
      absent && keepsRecord({ caller, absent }) ? allowedActs(state, absent, today) : [],
    warnings: [...requestWarnings(dossier, around, occasion), ...peerWarnings(whole.events)],
  };
}

export function holdViews({ holds }: Verdict, language: Language): HoldDto[] {
  return holds.map((code) => ({ code, message: wordHold(code, language) }));
}

export function deadlineView(deadline: Deadline): DeadlineDto {
  return { ...deadline, expiresAt: endOf(deadline.lastDay) };
}

function outcomeView(outcome: Outcome): OutcomeDto {
  return { text: null, late: false, struckOut: false, rectified: false, ...outcome };
}

export function extensionViews(state: RequestState, day: Day): ExtensionDto[] {
  return state.extensions.map((extension) => {
    const { proposed, decided, ...rest } = extension;
    return {
      ...rest,
      status: extensionStatusOn(state, extension, day),
      proposedOn: proposed.on,
      proposedAt: proposed.at,
      decidedOn: decided?.on ?? null,
      decidedAt: decided?.at ?? null,
    };
  });
}

export function questionViews({ questions }: RequestState): QuestionDto[] {
  return questions.map(({ id, text, asked, answer, answered }) => ({
    id,
    text,
    askedOn: asked.on,
    answer,
    answeredOn: answered?.on ?? null,
  }));
}

export function rectificationViews({ rectifications }: RequestState): RectificationDto[] {
  return rectifications.map(({ proposed, decided, ...rest }) => ({
    ...rest,
    proposedOn: proposed.on,
    decidedOn: decided?.on ?? null,
  }));
}
