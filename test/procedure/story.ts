import { SIGNED_TERMS } from '../../src/domain/procedure/signed-terms';
import { dayOf } from '../../src/domain/procedure/calendar';
import { decide, decideDispatch, decideDue } from '../../src/domain/procedure/decide';
import { lettersToPost } from '../../src/domain/procedure/dispatch';
import { fold } from '../../src/domain/procedure/fold';
import { lodge } from '../../src/domain/procedure/lodge';
import { isRefusal } from '../../src/domain/procedure/refusal';
import { currentDeadline, extensionStatusOn, statusOn } from '../../src/domain/procedure/standing';

export const agree = { name: 'respond', outcome: 'agreed', text: null };
export const refuse = { name: 'respond', outcome: 'refused', text: 'Interference' };
export const remind = { name: 'send-reminder', automatic: false };
export const withdraw = { name: 'withdraw', reason: 'Site dropped' };
export const comment = { name: 'comment', text: 'Noted' };
export const ask = (questionId = 'q') => ({ name: 'ask-question', questionId, text: 'Height?' });
export const answer = (questionId = 'q') => ({ name: 'answer-question', questionId, text: '30 m' });
export const propose = (to, extensionId = 'e') => ({
  name: 'propose-extension',
  extensionId,
  reason: 'Study',
  to,
});
export const accept = (extensionId = 'e') => ({ name: 'accept-extension', extensionId });
export const decline = (extensionId = 'e') => ({ name: 'decline-extension', extensionId });
export const retract = (extensionId = 'e') => ({ name: 'retract-extension', extensionId });
export const goOnAir = (date) => ({ name: 'record-service-entry', date });
export const goOffAir = (date) => ({ name: 'record-service-end', date });
export const strike = (sequence) => ({ name: 'strike-out', sequence, reason: 'Mistyped' });
export const correct = (sequence, act) => ({ name: 'correct', sequence, reason: 'Mistyped', act });
export const post = (sequence, on) => ({ name: 'record-dispatch', sequence, on, means: 'post' });
export const confirm = { name: 'confirm', reason: 'Checked' };
export const rectify = (outcome, rectificationId = 'r') => ({
  name: 'propose-rectification',
  rectificationId,
  outcome,
  text: 'As agreed',
  reason: 'Wrong request',
});
export const acceptRectification = (rectificationId = 'r') => ({
  name: 'accept-rectification',
  rectificationId,
});

/** A request that France lodges on 14 January 2027: its response period ends on 13 February. */
export class Story {
  now = new Date('2027-01-14T09:00:00Z');
  events = [];

  constructor({ recordedBy = null, terms = SIGNED_TERMS, inRegister = !recordedBy } = {}) {
    Object.assign(this, { recordedBy, inRegister });
    this.events.push(lodge(this.authority('FR'), {}, terms, this.now));
  }

  authority(administration, occurredOn = null) {
    return { administration, recordedBy: this.recordedBy, inRegister: this.inRegister, occurredOn };
  }

  /** Moves the clock to an instant, or to the morning of a day. */
  at(when) {
    this.now = new Date(when.length === 10 ? `${when}T09:00:00Z` : when);
    return this;
  }

  try(administration, act, occurredOn = null) {
    return decide(this.events, { ...act, ...this.authority(administration, occurredOn) }, this.now);
  }

  do(administration, act, occurredOn = null) {
    const events = this.try(administration, act, occurredOn);
    if (isRefusal(events)) throw new Error(events.message);
    this.events.push(...events);
    return this;
  }

  job({ autoRemind = false } = {}) {
    this.events.push(
      ...decideDue(
        this.events,
        autoRemind ? { ...this.authority('FR'), recordedBy: null } : null,
        this.now,
      ),
    );
    return this;
  }

  /** The server dispatches every letter that is waiting, today. */
  mail(means = 'mail') {
    for (let act; ([act] = lettersToPost(this.events, this.state)), act;)
      this.events.push(
        ...decideDispatch(this.events, act, { on: dayOf(this.now), means }, this.now),
      );
    return this;
  }

  get state() {
    return fold(this.events);
  }
  get status() {
    return statusOn(this.state, dayOf(this.now));
  }
  get deadline() {
    return currentDeadline(this.state);
  }
  get types() {
    return this.events.map(({ type }) => type);
  }
  get extensions() {
    return this.state.extensions.map((one) => extensionStatusOn(this.state, one, dayOf(this.now)));
  }
}

/** Reminded on 14 February: the reminder period ends on 16 March. */
export const reminded = (options) => new Story(options).at('2027-02-14').do('FR', remind);
