import fc from 'fast-check';
import { SIGNED_TERMS } from '../../src/domain/procedure/signed-terms';
import { addDays, dayOf, endOf } from '../../src/domain/procedure/calendar';
import { annulments } from '../../src/domain/procedure/annulments';
import { clearanceOn, mayGoOnAir } from '../../src/domain/procedure/clearance';
import { statusOn } from '../../src/domain/procedure/standing';
import { lastDayOf } from '../../src/domain/procedure/terms';
import * as acts from './story';

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([kind, weight]) => Array(weight).fill(kind)));

export const anyTerms = fc.oneof(
  fc.constant(SIGNED_TERMS),
  fc.record({
    responseDays: fc.integer({ min: 10, max: 45 }),
    reminderDays: fc.integer({ min: 10, max: 45 }),
    rollOver: fc.boolean(),
    holidays: fc.subarray(['2027-02-15', '2027-03-26', '2027-03-29', '2027-05-06']),
  }),
);

/** Closing acts are rare, so that most plays get as far as the reminder and beyond. */
const randomSteps = fc.array(
  fc.record({
    kind: weighted({
      wait: 8,
      midnight: 3,
      job: 5,
      remind: 8,
      propose: 5,
      accept: 6,
      decline: 1,
      retract: 1,
      ask: 2,
      answer: 2,
      agree: 1,
      refuse: 4,
      withdraw: 1,
      goOnAir: 3,
      goOffAir: 1,
      comment: 1,
      strike: 3,
      correct: 3,
      post: 3,
      mail: 5,
      confirm: 2,
      rectify: 2,
      acceptRectification: 2,
      join: 1,
    }),
    side: fc.constantFrom('FR', 'ES'),
    number: fc.noBias(fc.integer({ min: 1, max: 30 })),
    daysAgo: fc.oneof(fc.constant(0), fc.noBias(fc.integer({ min: 1, max: 45 }))),
  }),
  { minLength: 8, maxLength: 30, size: 'max' },
);

const step = (kind) => ({ kind, side: 'FR', number: 30, daysAgo: 0 });
const TO_DEEMED_AND_ON_AIR = [
  'mail',
  'midnight',
  'remind',
  'mail',
  'propose',
  'midnight',
  'goOnAir',
].map(step);

/** Each play starts somewhere on the road to a deemed agreement, where mistakes cost the most. */
export const anySteps = fc
  .tuple(fc.noBias(fc.integer({ min: 0, max: 7 })), fc.boolean(), randomSteps)
  .map(([length, mailWorks, steps]) => [
    ...TO_DEEMED_AND_ON_AIR.slice(0, length).filter(({ kind }) => mailWorks || kind !== 'mail'),
    ...steps,
  ]);

/** The clock after a step, or undefined if the step is not one that moves it. */
export function timeAfter({ kind, number }, now, lastDay) {
  if (kind === 'wait') return new Date(+now + number * 86_400_000);
  if (kind === 'midnight') return new Date(Math.max(+now, +endOf(lastDay) - (number % 2)));
}

const isAct = ({ administration }) => administration !== null;

/** The order for a step. It names an act by its place among the acts, which the job does not shift. */
export function actOf(step, state, events, now) {
  const { kind, number, daysAgo } = step;
  const target = events.filter(isAct).at(-1 - (number % 4)) ?? events[0];
  const extension = state.extensions.at(-1)?.id;
  const id = `00000000-0000-4000-8000-${String(++drawn).padStart(12, '0')}`;
  if (kind === 'propose') return acts.propose({ days: number }, id);
  if (kind === 'post') {
    const letters = events.filter(({ type }) =>
      ['lodged', 'reminder-sent', 'withdrawn', 'extension-accepted'].includes(type),
    );
    const letter = letters[number % letters.length];
    return acts.post(
      letter.sequence,
      number % 3 ? letter.effectiveOn : addDays(dayOf(now), -daysAgo),
    );
  }
  if (kind === 'correct') return acts.correct(target.sequence, rightActFor(target, number, id));
  if (kind === 'rectify') return acts.rectify(number % 2 ? 'agreed' : 'refused', id);
  const argument = {
    accept: extension,
    decline: extension,
    retract: extension,
    ask: id,
    answer: state.questions[number % state.questions.length]?.id,
    goOnAir: addDays(dayOf(now), -(number % 3)),
    goOffAir: addDays(dayOf(now), -(number % 3)),
    strike: target.sequence,
    acceptRectification: state.rectifications.at(-1)?.id,
  }[kind];
  return typeof acts[kind] === 'function' ? acts[kind](argument) : acts[kind];
}

let drawn = 0;

function rightActFor({ type, data, effectiveOn }, number, id) {
  switch (type) {
    case 'responded':
      return number % 2 ? acts.agree : acts.refuse;
    case 'reminder-sent':
      return acts.remind;
    case 'withdrawn':
      return acts.withdraw;
    case 'extension-proposed':
      return acts.propose({ until: addDays(data.until, (number % 3) - 1) }, id);
    case 'extension-accepted':
      return acts.accept(data.extensionId);
    case 'service-entered':
      return acts.goOnAir(addDays(data.date, (number % 3) - 1));
    case 'service-ended':
      return acts.goOffAir(addDays(data.date, (number % 3) - 1));
    case 'dispatched':
      return acts.post(data.event.sequence, addDays(effectiveOn, (number % 3) - 1));
    default:
      return acts.comment;
  }
}

const latest = (...days) => days.filter(Boolean).sort().at(-1);

/** The rules that must hold of any history, checked from the events and not through the fold. */
export function expectInvariants(events, state, now) {
  const annulled = annulments(events);
  const inForce = (...types) =>
    events.filter((event) => types.includes(event.type) && !annulled.has(event.sequence));
  const { terms } = events[0].data;
  const today = dayOf(now);
  const status = statusOn(state, today);
  const recordsOf = (act) =>
    events.filter(
      ({ type, data }) => type === 'dispatched' && data.event.sequence === act.sequence,
    );
  const leftOn = (act) =>
    act.dispatch?.on ?? recordsOf(act).find(({ sequence }) => !annulled.has(sequence))?.data.on;
  const lastDayAfter = (period, act) =>
    lastDayOf(period, leftOn(act) ?? recordsOf(act).at(-1)?.data.on ?? act.effectiveOn, terms);

  expect(events.map(({ sequence }) => sequence)).toEqual(events.map((_, index) => index + 1));
  const outcomes = inForce('responded', 'withdrawn', 'deemed-positive');
  expect(outcomes.length + Number(annulled.has(1))).toBeLessThanOrEqual(1);
  const [reminder, ...secondReminders] = inForce('reminder-sent');
  expect(secondReminders).toEqual([]);

  const lastDays = {
    response: lastDayAfter('response', events[0]),
    reminder: reminder && lastDayAfter('reminder', reminder),
  };
  for (const consent of inForce('extension-accepted', 'rectification-accepted')) {
    const proposal = inForce('extension-proposed', 'rectification-proposed').find(
      ({ data }) =>
        (data.extensionId ?? data.rectificationId) ===
        (consent.data.extensionId ?? consent.data.rectificationId),
    );
    expect([proposal.administration, consent.administration].sort()).toEqual(['ES', 'FR']);
    expect(proposal.effectiveOn <= consent.effectiveOn).toBe(true);
    const { until } = proposal.data;
    if (!until) continue;
    expect([consent.data.until, consent.effectiveOn <= until]).toEqual([until, true]);
    const period =
      reminder && reminder.effectiveOn <= consent.effectiveOn ? 'reminder' : 'response';
    lastDays[period] = latest(lastDays[period], until);
  }
  expect({ response: state.response.lastDay, reminder: state.reminder?.lastDay }).toEqual(lastDays);
  expect(!reminder || reminder.effectiveOn > lastDays.response).toBe(true);

  const [decision] = inForce('responded', 'withdrawn');
  const rectified = inForce('rectification-accepted')
    .sort((a, b) => a.effectiveOn.localeCompare(b.effectiveOn))
    .at(-1);
  const silent = Boolean(reminder) && !decision && !rectified && today > lastDays.reminder;
  expect(status === 'deemed-positive').toBe(silent);
  expect(!decision || !reminder || decision.effectiveOn <= lastDays.reminder).toBe(true);
  for (const deemed of inForce('deemed-positive'))
    expect(deemed.effectiveAt).toEqual(endOf(lastDays.reminder));
  for (const { data } of rectified ? [] : inForce('service-entered')) {
    expect(status).toMatch(/^agreed|deemed/);
    expect(data.date >= (decision?.effectiveOn ?? addDays(lastDays.reminder, 1))).toBe(true);
  }

  // Nothing is cleared without the affected side's word, or a dispatched reminder and its full period.
  const { clearance } = clearanceOn({ state, events }, today, {
    agreementEndsOn: null,
    superseded: false,
  });
  const consented = /^agreed/.test((rectified ?? decision)?.data.outcome);
  if (mayGoOnAir(clearance) && !consented)
    expect([silent, Boolean(leftOn(events[0])), Boolean(leftOn(reminder))]).toEqual([
      true,
      true,
      true,
    ]);

  // A station that has been switched off or given up is not cleared, and was not on air after that day.
  const [[entry], [end, ...secondEnds]] = [inForce('service-entered'), inForce('service-ended')];
  expect([state.inServiceUntil, secondEnds]).toEqual([end?.data.date ?? null, []]);
  if (end)
    expect([clearance, !entry || entry.data.date <= end.data.date]).toEqual(['not-cleared', true]);

  // One side alone never shortens time that the other was told it had, or reopens what it was told is closed.
  const told = events.filter(
    (act) => act.dispatch?.means === 'register' || recordsOf(act).length > 0,
  );
  for (const act of told) {
    if (act.type === 'withdrawn' || act.type === 'responded') expect(decision).toBe(act);
    if (act.type === 'service-ended') expect(end).toBeDefined();
    const toldDay =
      act.type === 'reminder-sent'
        ? lastDayAfter('reminder', act)
        : act.type === 'extension-accepted' && act.data.until;
    if (toldDay && reminder && !decision && !rectified)
      expect(lastDays.reminder >= toldDay).toBe(true);
  }
  return clearance;
}
