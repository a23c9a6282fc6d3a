import { addDays, type Day } from '../../procedure/calendar';
import { type Language, writeDay } from '../../procedure/language';
import { type Country, neighbourOf } from '../../procedure/parties';
import {
  currentDeadline,
  earliestDeemedDay,
  outcomeOn,
  pendingExtensionOn,
  statusOn,
  unansweredQuestions,
} from '../../procedure/standing';
import { type Outcome, POSITIVE_STATUSES, type RequestState } from '../../procedure/state';
import { lengthOf } from '../../procedure/terms';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import type { Phrases } from './phrases';

const PHRASES: Record<Language, Phrases> = { en, es, fr };

export interface Explanation {
  /** Why the last period ends, or ended, when it does. */
  deadline: string;
  /** What happens next. */
  next: string;
  /** Who has to act, if anyone does. */
  actor: Country | null;
}

interface Voice {
  say: Phrases;
  day(day: Day): string;
  requester: string;
  affected: string;
}

/** `supersededBy` is the reference of a replacement that has been agreed or deemed positive. */
export function explain(
  state: RequestState,
  today: Day,
  language: Language,
  supersededBy: string | null = null,
): Explanation {
  const say = PHRASES[language];
  const voice: Voice = {
    say,
    day: (day) => writeDay(day, language),
    requester: say.administration[state.requester],
    affected: say.administration[neighbourOf(state.requester)],
  };
  const outcome = outcomeOn(state, today);
  const next = outcome
    ? [outcomeSentence(outcome, voice), ...afterwards(state, outcome, supersededBy, voice)]
    : [nextStep(state, today, voice), ...openMatters(state, today, voice)];
  return {
    deadline: paragraph(reasons(state, voice)),
    next: paragraph(next),
    actor: supersededBy ? null : whoActs(state, today),
  };
}

function paragraph(sentences: string[]): string {
  return sentences.join(' ').replace(/(?<=^|\. )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

function whoActs(state: RequestState, today: Day): Country | null {
  const status = statusOn(state, today);
  if (status === 'awaiting-response' || status === 'reminded') return neighbourOf(state.requester);
  const toRecord = POSITIVE_STATUSES.includes(status) && !state.inServiceFrom;
  return status === 'overdue' || toRecord ? state.requester : null;
}

function reasons(state: RequestState, { say, day }: Voice): string[] {
  const { period, startsOn, originalLastDay } = currentDeadline(state);
  const days = lengthOf(period, state.terms);
  const counted = addDays(startsOn, days);
  const sentences = [say.period(period, day(startsOn), days, day(counted))];
  if (counted !== originalLastDay) sentences.push(say.rolledOver(day(originalLastDay)));
  for (const extension of state.extensions) {
    if (extension.status !== 'accepted' || extension.period !== period) continue;
    const { until, proposedBy, decided } = extension;
    sentences.push(
      say.extended(
        day(until),
        say.administration[proposedBy],
        say.administration[neighbourOf(proposedBy)],
        day(decided!.on),
      ),
    );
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

function openMatters(state: RequestState, today: Day, { say, day, requester }: Voice): string[] {
  const sentences: string[] = [];
  const pending = pendingExtensionOn(state, today);
  if (pending)
    sentences.push(
      say.extensionPending(say.administration[neighbourOf(pending.proposedBy)], day(pending.until)),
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
  supersededBy: string | null,
  { say, day, requester }: Voice,
): string[] {
  if (supersededBy) return [say.superseded(supersededBy)];
  if (state.inServiceFrom) return [say.inService(day(state.inServiceFrom))];
  return POSITIVE_STATUSES.includes(outcome.status) ? [say.mayGoOnAir(requester)] : [];
}
