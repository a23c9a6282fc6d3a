import { addDays, type Day } from '../../../domain/procedure/calendar';
import { mayGoOnAir, type Verdict } from '../../../domain/procedure/clearance';
import { type Language, writeDay } from '../../../domain/procedure/language';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import {
  currentDeadline,
  earliestDeemedDay,
  outcomeOn,
  pendingExtensionOn,
  pendingRectification,
  statusOn,
  unansweredQuestions,
} from '../../../domain/procedure/standing';
import type { HoldCode, Outcome, RequestState } from '../../../domain/procedure/state';
import { lengthOf, rolledOver } from '../../../domain/procedure/terms';
import type { Explanations } from '../../../platform/wording/catalogue';
import { WORDS } from '../../../platform/wording/words';

export interface Explanation {
  /** Why the last period ends, or ended, when it does. */
  deadline: string;
  /** What happens next. */
  next: string;
  /** Who has to act, if anyone does. */
  actor: Country | null;
}

interface Voice {
  say: Explanations;
  sides: Record<Country, string>;
  day(day: Day): string;
  requester: string;
  affected: string;
}

type Cleared = Verdict & { supersededBy: { reference: string } | null };

export function wordHold(code: HoldCode, language: Language): string {
  return WORDS[language].explanations.holds[code];
}

export function explain(
  state: RequestState,
  today: Day,
  language: Language,
  verdict: Cleared,
): Explanation {
  const say = WORDS[language].explanations;
  const sides = WORDS[language].names.administrations;
  const voice: Voice = {
    say,
    sides,
    day: (day) => writeDay(day, language),
    requester: sides[state.requester],
    affected: sides[neighbourOf(state.requester)],
  };
  const outcome = outcomeOn(state, today);
  const next = outcome
    ? [outcomeSentence(outcome, voice), ...afterwards(state, outcome, verdict, voice)]
    : [nextStep(state, today, voice), ...openMatters(state, today, voice)];
  const { inServiceUntil: until } = state;
  if (until && (state.inServiceFrom ?? state.entrySetAside))
    next.push(say.serviceEnded(voice.day(until)));
  else if (until && outcome?.status !== 'refused' && outcome?.status !== 'withdrawn')
    next.push(say.givenUp(voice.day(until)));
  if (verdict.holds.length > 0)
    next.push(outcome ? say.held : say.willBeHeld, ...verdict.holds.map((code) => say.holds[code]));
  return {
    deadline: paragraph(reasons(state, voice)),
    next: paragraph(next),
    actor: verdict.supersededBy ? null : whoActs(state, today, verdict),
  };
}

function paragraph(sentences: string[]): string {
  return sentences.join(' ').replace(/(?<=^|\. )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

function whoActs(state: RequestState, today: Day, { clearance, holds }: Verdict): Country | null {
  const rectification = pendingRectification(state);
  if (rectification) return neighbourOf(rectification.proposedBy);
  if (clearance === 'held') return holds.includes('agreement-ended') ? null : state.requester;
  const status = statusOn(state, today);
  if (status === 'awaiting-response' || status === 'reminded') return neighbourOf(state.requester);
  const toRecord = mayGoOnAir(clearance) && !state.inServiceFrom;
  return status === 'overdue' || toRecord ? state.requester : null;
}

function reasons(state: RequestState, { say, sides, day }: Voice): string[] {
  const { period, startsOn, originalLastDay } = currentDeadline(state);
  const days = lengthOf(period, state.terms);
  const counted = addDays(startsOn, days);
  const dispatchedLater = [...state.dispatches.values()].some(
    ({ start }) => start?.on === startsOn,
  );
  const opening = dispatchedLater ? say.periodFromDispatch : say.period;
  const sentences = [opening(period, day(startsOn), days, day(counted))];
  if (counted !== originalLastDay) sentences.push(say.rolledOver(day(originalLastDay)));
  for (const extension of state.extensions) {
    if (extension.status !== 'accepted' || extension.period !== period) continue;
    if (extension.until <= originalLastDay) continue;
    const { until, proposedBy, decided } = extension;
    sentences.push(
      say.extended(day(until), sides[proposedBy], sides[neighbourOf(proposedBy)], day(decided!.on)),
    );
    if (rolledOver(until, state.terms) !== until) sentences.push(say.exact);
  }
  return sentences;
}

function nextStep(
  state: RequestState,
  today: Day,
  { say, day, requester, affected }: Voice,
): string {
  const { period, lastDay } = currentDeadline(state);
  if (period === 'reminder')
    return say.reminded(affected, day(lastDay), day(earliestDeemedDay(state, today)));
  if (today > lastDay)
    return say.overdue(affected, requester, day(earliestDeemedDay(state, today)));
  return say.awaitingResponse(affected, day(lastDay), requester, day(addDays(lastDay, 1)));
}

function openMatters(
  state: RequestState,
  today: Day,
  { say, sides, day, requester }: Voice,
): string[] {
  const sentences: string[] = [];
  const pending = pendingExtensionOn(state, today);
  if (pending)
    sentences.push(
      say.extensionPending(sides[neighbourOf(pending.proposedBy)], day(pending.until)),
    );
  const questions = unansweredQuestions(state).length;
  if (questions > 0) sentences.push(say.questionsOpen(requester, questions));
  return sentences;
}

function outcomeSentence(outcome: Outcome, { say, day, requester, affected }: Voice): string {
  const on = day(outcome.on);
  switch (outcome.status) {
    case 'agreed':
      return say.agreed(affected, on);
    case 'agreed-with-conditions':
      return say.agreedWithConditions(affected, on);
    case 'refused':
      return say.refused(affected, on);
    case 'deemed-positive':
      return say.deemedPositive(on);
    case 'withdrawn':
      return outcome.struckOut ? say.struckOut(on) : say.withdrawn(requester, on);
  }
}

function afterwards(
  state: RequestState,
  outcome: Outcome,
  { clearance, supersededBy }: Cleared,
  { say, sides, day, requester }: Voice,
): string[] {
  const sentences = 'rectified' in outcome && outcome.rectified ? [say.rectified] : [];
  if (supersededBy) sentences.push(say.superseded(supersededBy.reference));
  else if (state.inServiceFrom) sentences.push(say.inService(day(state.inServiceFrom)));
  else if (mayGoOnAir(clearance)) sentences.push(say.mayGoOnAir(requester));
  const pending = pendingRectification(state);
  if (pending) sentences.push(say.rectificationPending(sides[neighbourOf(pending.proposedBy)]));
  return sentences;
}
