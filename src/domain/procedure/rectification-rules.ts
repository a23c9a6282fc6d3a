import type { Act } from './acts';
import type { Fact } from './events';
import { noSuch, notNow, type Refusal } from './refusal';
import { maySettle, type Situation } from './situation';
import { outcomeOn, pendingRectification } from './standing';

export function proposeRectification(
  { state, day }: Situation,
  { rectificationId, outcome, text, reason }: Act & { name: 'propose-rectification' },
): Fact | Refusal {
  const current = outcomeOn(state, day);
  if (!current) {
    return notNow('request-open', 'The request is open, so it has no outcome to rectify.');
  }
  if (current.status === 'withdrawn' && current.struckOut) {
    return notNow('request-struck-out', 'The lodging of this request has been struck out.');
  }
  if (pendingRectification(state)) {
    return notNow(
      'rectification-already-pending',
      'A rectification is pending. Another may be proposed once it is accepted, declined or retracted.',
    );
  }
  return { type: 'rectification-proposed', data: { rectificationId, outcome, text, reason } };
}

export function settleRectification(
  { state, by }: Situation,
  { name, rectificationId }: Act & { name: `${'accept' | 'decline' | 'retract'}-rectification` },
): Fact | Refusal {
  const rectification = state.rectifications.find(({ id }) => id === rectificationId);
  if (!rectification) return noSuch('rectification');
  const { proposedBy, status, outcome, text } = rectification;
  const refusal = maySettle(by, proposedBy, name === 'retract-rectification');
  if (refusal) return refusal;
  if (status !== 'pending') {
    return notNow(
      'rectification-not-pending',
      `The rectification is no longer pending: it is ${status}.`,
      { rectificationStatus: status },
    );
  }
  if (name === 'accept-rectification')
    return { type: 'rectification-accepted', data: { rectificationId, outcome, text } };
  return {
    type: name === 'decline-rectification' ? 'rectification-declined' : 'rectification-retracted',
    data: { rectificationId },
  };
}
