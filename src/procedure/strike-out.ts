import type { Authority, StrikeOut } from './acts';
import { circumstancesOf, withSetAside } from './circumstances';
import { type Event, type History, isExpiry, referenceTo } from './events';
import { begin } from './evolve';
import { annulments, eventsInForce } from './fold';
import { isRefusal, noSuch, notNow, notYourAct, type Refusal } from './refusal';
import { impossibleAfter } from './replay';

/**
 * Only the side that entered an act by correspondence may strike it out, and only while no other
 * act rests on it. An expiry that rests on it is set aside instead of standing in the way:
 * otherwise a reminder entered with the wrong month could never be put right.
 */
export function strikeOut(
  history: History,
  command: StrikeOut & Authority,
  now: Date,
): Event[] | Refusal {
  const target = history[command.sequence - 1];
  if (!target) return noSuch('event');
  if (!target.administration || target.type === 'struck-out') {
    return notNow('not-an-act', 'Only an act on the request can be struck out.');
  }
  if (!command.recordedBy || target.recordedBy !== command.recordedBy) {
    return notYourAct(
      'Only an act that you entered while the other Administration takes part by correspondence can be struck out.',
    );
  }
  if (annulments(history).has(target.sequence)) {
    return notNow('not-in-force', 'This act has already been struck out or set aside.');
  }

  const dependants = dependantsOf(target, history);
  const blocking = dependants.findLast((event) => !isExpiry(event));
  if (blocking) {
    return notNow(
      'depended-on',
      `Event ${blocking.sequence} (${blocking.type}) depends on this act. Strike that out first.`,
      { ...referenceTo(blocking) },
    );
  }

  const authority = {
    administration: command.recordedBy,
    recordedBy: command.recordedBy,
    occurredOn: null,
  };
  const circumstances = circumstancesOf(authority, history.length + 1, now);
  if (isRefusal(circumstances)) return circumstances;
  const data = { event: referenceTo(target), reason: command.reason };
  return withSetAside({ type: 'struck-out', data, ...circumstances }, dependants);
}

function dependantsOf(target: Event, history: History): Event[] {
  const others = eventsInForce(history).filter((event) => event !== target);
  if (target.type !== 'lodged') return impossibleAfter(begin(history[0]), others);
  return others.filter(({ type }) => !['commented', 'set-aside', 'struck-out'].includes(type));
}
