import { RESPONSES } from '../src/domain/procedure/events';
import { type Country, neighbourOf } from '../src/domain/procedure/parties';
import { sampleStation } from '../test/stations/sample-station';
import type { Random } from './random';

/** A request as the last answer about it showed it, which may well be out of date. */
export interface Seen {
  id: string;
  requester: Country;
  extensions: { id: string; proposedBy: Country }[];
  questions: { id: string }[];
}

export interface PlannedAct {
  by: Country;
  path: string;
  body: object;
  /** The type of the event that it must leave if it is accepted, and what tells it from others. */
  event: string;
  mark: string;
}

export function planLodging(random: Random, mark: string): PlannedAct {
  const by = random.pick<Country>(['FR', 'ES']);
  const place = by === 'ES' && { latitude: 43.34, longitude: -1.79 };
  const station = { ...sampleStation, ...place, country: by, name: mark };
  return { by, path: '/requests', body: { station }, event: 'lodged', mark };
}

/** Any act, allowed now or not. Those that close a request are rare, so that some are deemed. */
export function planAct(random: Random, request: Seen, text: string): PlannedAct {
  const { requester } = request;
  const affected = neighbourOf(requester);
  const either = random.pick([requester, affected]);
  const [extension, question] = [request.extensions.at(-1), request.questions.at(-1)];
  const act = (by: Country, path: string, body: object, event: string, mark = text) => ({
    by,
    path: `/requests/${request.id}/${path}`,
    body,
    event,
    mark,
  });
  const roll = random.between(1, 100);
  if (roll <= 3) {
    return act(affected, 'response', { outcome: random.pick(RESPONSES), text }, 'responded');
  }
  if (roll <= 5) return act(requester, 'withdrawal', { reason: text }, 'withdrawn');
  if (roll <= 35) return act(requester, 'reminder', {}, 'reminder-sent', '');
  if (roll <= 45) {
    const body = { days: random.between(1, 12), reason: text };
    return act(either, 'extensions', body, 'extension-proposed');
  }
  if (roll <= 65 && extension) {
    const [verb, event] = roll <= 60 ? ['accept', 'accepted'] : ['decline', 'declined'];
    const { id, proposedBy } = extension;
    return act(neighbourOf(proposedBy), `extensions/${id}/${verb}`, {}, `extension-${event}`, id);
  }
  if (roll <= 80 && question) {
    return act(requester, `questions/${question.id}/answer`, { text }, 'question-answered');
  }
  if (roll > 80 && roll <= 85) return act(affected, 'questions', { text }, 'question-asked');
  return act(either, 'comments', { text }, 'commented');
}
