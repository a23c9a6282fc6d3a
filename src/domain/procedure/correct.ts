import type { Act, Authority, Correct } from './acts';
import { type Event, type History, isOnBehalf } from './events';
import { perform } from './perform';
import { recordDispatch } from './record-dispatch';
import { isRefusal, notNow, type Refusal } from './refusal';
import { dependedOn, strike } from './strike-out';

/** The striking out and the right act are judged as one, so what rests on the act can stay. */
export function correct(
  history: History,
  command: Correct & Authority,
  now: Date,
): Event[] | Refusal {
  const striking = strike(history, command, now);
  if (isRefusal(striking)) return striking;
  const target = history[command.sequence - 1]!;
  if (target.type === 'lodged') return notCorrectable();

  const struck = { ...striking, data: { ...striking.data, correctedBy: striking.sequence + 1 } };
  const { act } = command;
  const authority = authorityFor(target, command);
  const entered =
    act.name === 'record-dispatch'
      ? recordDispatch([...history, struck], { ...act, ...authority }, now)
      : perform([...history, struck], { ...keepingId(act, target), ...authority }, now);
  if (isRefusal(entered))
    return entered.ground === 'bad-field' ? { ...entered, field: `act.${entered.field}` } : entered;

  const setAside = entered[1]?.type === 'set-aside' ? entered[1].data.events : [];
  const subject = subjectOf(target);
  const dependant = setAside
    .map(({ sequence }) => history[sequence - 1]!)
    .findLast((event) => subject && subjectOf(event) === subject);
  return dependant ? dependedOn(dependant) : [struck, ...entered];
}

export function notCorrectable(): Refusal {
  return notNow(
    'not-correctable',
    'Only an act on a lodged request can be corrected. A lodging is struck out and lodged again.',
  );
}

/** A letter that was received, or declared to have left, keeps its author and its day unless they are given. */
function authorityFor(target: Event, given: Authority): Authority {
  const { recordedBy, inRegister } = given;
  const dated =
    recordedBy !== null && (isOnBehalf(target) || target.dispatch?.means === 'declared');
  return {
    administration: isOnBehalf(target) ? target.administration! : given.administration,
    occurredOn: given.occurredOn ?? (dated ? target.effectiveOn : null),
    recordedBy,
    inRegister,
  };
}

/** An answer stays with a reworded question, but a consent only with the very terms that it accepted. */
function keepingId(act: Act, { type, data }: Event): Act {
  if (act.name === 'ask-question' && type === 'question-asked')
    return { ...act, questionId: data.questionId };
  if (act.name === 'propose-extension' && type === 'extension-proposed') {
    const same = 'until' in act.to && act.to.until === data.until;
    return same ? { ...act, extensionId: data.extensionId } : act;
  }
  if (act.name === 'propose-rectification' && type === 'rectification-proposed') {
    const same = act.outcome === data.outcome && act.text === data.text;
    return same ? { ...act, rectificationId: data.rectificationId } : act;
  }
  return act;
}

/** The id of the question or the proposal that an event is about. */
export function subjectOf({ data }: Event): string | null {
  if ('questionId' in data) return data.questionId;
  if ('extensionId' in data) return data.extensionId;
  return 'rectificationId' in data ? data.rectificationId : null;
}
