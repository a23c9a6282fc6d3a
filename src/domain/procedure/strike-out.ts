import type { Authority, StrikeOut } from './acts';
import { annulments } from './annulments';
import { circumstancesOf, withSetAside } from './circumstances';
import { acknowledged, bearsSignature } from './differences';
import { dispatchesOf } from './dispatch';
import { type Event, type EventType, type History, isExpiry, referenceTo } from './events';
import { eventsInForce, fold } from './fold';
import { isRefusal, noSuch, notNow, notYourAct, type Refusal } from './refusal';
import { impossibleIn } from './replay';
import { PEER_EVENT_TYPES } from './signed';

/** The other side may rely on these from the day that it is told of them. */
const BINDING_ONCE_TOLD: readonly EventType[] = [
  'responded',
  'withdrawn',
  'extension-accepted',
  'rectification-accepted',
];

/** These need no open request, so they do not stand in the way of striking out a lodging. */
const BESIDE_THE_PROCEDURE: readonly EventType[] = [
  'commented',
  'confirmed',
  'dispatched',
  'dispatch-undone',
  'message-received',
  'message-filed',
  'message-dismissed',
  'set-aside',
  'struck-out',
  ...PEER_EVENT_TYPES,
];

type Striking = Event & { type: 'struck-out' };

/** Nobody's time or consent rests on these days, so the requester may correct them however the other side takes part. */
const SERVICE_DAYS: readonly EventType[] = ['service-entered', 'service-ended'];

/** Only the side that entered an act by correspondence may strike it out, and not what binds it. */
export function strike(
  history: History,
  command: Omit<StrikeOut, 'name'> & Authority,
  now: Date,
  purpose: 'to-correct' | 'to-remove' = 'to-correct',
): Striking | Refusal {
  const { sequence, reason, recordedBy, administration, inRegister, isSigned } = command;
  const target = history[sequence - 1];
  if (!target) return noSuch('event');
  if (!target.administration || target.type === 'struck-out') {
    return notNow('not-an-act', 'Only an act on the request can be struck out.');
  }
  if (!isSigned && bearsSignature(target, history)) {
    return notNow(
      'signed-act',
      'The other Administration has signed this act, so it cannot be struck out or corrected here.',
    );
  }
  const correctsADay = purpose === 'to-correct' && SERVICE_DAYS.includes(target.type);
  const enteredIt = recordedBy !== null && target.recordedBy === recordedBy;
  if (!enteredIt && !(correctsADay && target.administration === administration)) {
    return notYourAct(
      'Only an act that you entered while the other Administration takes part by correspondence can be struck out.',
    );
  }
  if (annulments(history).has(sequence)) {
    return notNow('not-in-force', 'This act has already been struck out or set aside.');
  }
  if (!correctsADay && isBinding(target, history)) {
    return notNow(
      'already-dispatched',
      'The other Administration has been told of this act, so it cannot be struck out. An outcome can be rectified by mutual consent.',
    );
  }
  const authority = {
    administration: isSigned ? administration : (recordedBy ?? administration),
    recordedBy,
    occurredOn: null,
    inRegister,
  };
  const circumstances = circumstancesOf(authority, history.length + 1, now);
  if (isRefusal(circumstances)) return circumstances;
  return { type: 'struck-out', data: { event: referenceTo(target), reason }, ...circumstances };
}

/** An end of service that was told and then corrected still binds, although its correction has not left. */
function isBinding(target: Event, history: History): boolean {
  const dispatches = dispatchesOf(history);
  const received = acknowledged(history);
  const wasTold = (act: Event): boolean =>
    dispatches.get(act.sequence)?.told ||
    bearsSignature(act, history) ||
    received.has(act.sequence);
  if (target.type === 'service-ended')
    return history.some((one) => one.type === target.type && wasTold(one));
  return BINDING_ONCE_TOLD.includes(target.type) && wasTold(target);
}

/**
 * No other act may rest on the one that is struck out. An expiry that rests on it is set aside
 * instead: otherwise a reminder entered with the wrong month could never be put right.
 */
export function strikeOut(
  history: History,
  command: Omit<StrikeOut, 'name'> & Authority,
  now: Date,
): Event[] | Refusal {
  const striking = strike(history, command, now, 'to-remove');
  if (isRefusal(striking)) return striking;
  const dependants = dependantsOf(striking, history);
  const blocking = dependants.findLast((event) => !isExpiry(event));
  if (blocking) return dependedOn(blocking);
  const events = withSetAside(striking, dependants);
  return revivesAgreement(history[command.sequence - 1]!, [...history, ...events]) ?? events;
}

/** Only a deemed agreement can be held, so an express one that a rectification took back must not return this way. */
function revivesAgreement(target: Event, after: History): Refusal | null {
  if (target.type !== 'rectification-accepted' || target.data.outcome === 'agreed') return null;
  const status = fold(after).outcome?.status;
  if (status !== 'agreed' && status !== 'agreed-with-conditions') return null;
  return notNow(
    'would-revive-agreement',
    'Striking out this consent would bring back the agreement that it rectified. Propose another rectification.',
  );
}

export function dependedOn(dependant: Event): Refusal {
  return notNow(
    'depended-on',
    `Event ${dependant.sequence} (${dependant.type}) depends on this act. Strike that out first.`,
    { ...referenceTo(dependant) },
  );
}

function dependantsOf(striking: Striking, history: History): Event[] {
  const { type, sequence } = striking.data.event;
  const inForce = eventsInForce(history);
  if (type === 'lodged') return inForce.filter((one) => !BESIDE_THE_PROCEDURE.includes(one.type));
  const impossible = impossibleIn([...history, striking]);
  if (type !== 'reminder-sent') return impossible;
  // In a replay, a consent to extend this reminder's period would pass to the response period.
  const after = inForce.slice(inForce.indexOf(history[sequence - 1]!));
  return [...impossible, ...after.filter((one) => one.type === 'extension-accepted')];
}
