import type { Act } from './acts';
import { addDays } from './calendar';
import type { EventData, Fact } from './events';
import { badField, noSuch, notNow, type Refusal } from './refusal';
import { maySettle, type Situation } from './situation';
import { currentDeadline, extensionStatusOn, pendingExtensionOn } from './standing';
import { rolledOver } from './terms';

const MAX_EXTENSION_DAYS = 730;

export function nonePending({ state, day }: Situation): Refusal | null {
  const pending = pendingExtensionOn(state, day);
  if (!pending) return null;
  const { until } = pending;
  const from = addDays(until, 1);
  return notNow(
    'extension-already-pending',
    `A proposal to extend until ${until} is pending. Another may be made once it is accepted, declined or retracted, or from ${from}.`,
    { until, from },
  );
}

export function propose(
  { state, day }: Situation,
  act: Act & { name: 'propose-extension' },
): Fact | Refusal {
  const { period, lastDay } = currentDeadline(state);
  const field = 'until' in act.to ? 'until' : 'days';
  const until =
    'until' in act.to ? act.to.until : rolledOver(addDays(lastDay, act.to.days), state.terms);
  const earliest = day > lastDay ? day : addDays(lastDay, 1);
  const latest = addDays(day, MAX_EXTENSION_DAYS);
  if (until < earliest) {
    return badField(
      field,
      'extension-too-short',
      `The new last day, ${until}, must be ${earliest} or later.`,
      { until, earliest },
    );
  }
  if (until > latest) {
    return badField(
      field,
      'extension-too-long',
      `The new last day, ${until}, must be ${latest} or earlier.`,
      { until, latest },
    );
  }
  const data: EventData['extension-proposed'] = {
    extensionId: act.extensionId,
    period,
    until,
    reason: act.reason,
  };
  return { type: 'extension-proposed', data };
}

export function settleProposal(
  { state, by, day }: Situation,
  { name, extensionId }: Act & { name: `${'accept' | 'decline' | 'retract'}-extension` },
): Fact | Refusal {
  const extension = state.extensions.find(({ id }) => id === extensionId);
  if (!extension) return noSuch('extension');
  const { proposedBy, period, until } = extension;
  const refusal = maySettle(by, proposedBy, name === 'retract-extension');
  if (refusal) return refusal;
  const status = extensionStatusOn(state, extension, day);
  if (status !== 'pending') {
    return notNow('extension-not-pending', `The proposal is no longer pending: it is ${status}.`, {
      extensionStatus: status,
    });
  }
  if (name === 'accept-extension')
    return { type: 'extension-accepted', data: { extensionId, period, until } };
  return {
    type: name === 'decline-extension' ? 'extension-declined' : 'extension-retracted',
    data: { extensionId },
  };
}
