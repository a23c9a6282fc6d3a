import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { SIGNED_TERMS } from '../../src/agreement/signed-terms';
import { addDays, dayOf, endOf } from '../../src/procedure/calendar';
import { annulments } from '../../src/procedure/annulments';
import { statusOn } from '../../src/procedure/standing';
import { lastDayOf } from '../../src/procedure/terms';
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
      comment: 1,
      strike: 3,
    }),
    side: fc.constantFrom('FR', 'ES'),
    number: fc.noBias(fc.integer({ min: 1, max: 30 })),
    daysAgo: fc.oneof(fc.constant(0), fc.noBias(fc.integer({ min: 1, max: 45 }))),
  }),
  { minLength: 8, maxLength: 30, size: 'max' },
);

const step = (kind) => ({ kind, side: 'FR', number: 30, daysAgo: 0 });
const TO_DEEMED_AND_ON_AIR = ['midnight', 'remind', 'propose', 'midnight', 'goOnAir'].map(step);

/** Each play starts somewhere on the road to a deemed agreement, where mistakes cost the most. */
export const anySteps = fc
  .tuple(fc.noBias(fc.integer({ min: 0, max: 5 })), randomSteps)
  .map(([length, steps]) => [...TO_DEEMED_AND_ON_AIR.slice(0, length), ...steps]);

/** The clock after a step, or undefined if the step is not one that moves it. */
export function timeAfter({ kind, number }, now, lastDay) {
  if (kind === 'wait') return new Date(+now + number * 86_400_000);
  if (kind === 'midnight') return new Date(Math.max(+now, +endOf(lastDay) - (number % 2)));
}

export function actOf({ kind, number }, state, eventCount, now) {
  const extension = state.extensions.at(-1)?.id;
  const argument = {
    accept: extension,
    decline: extension,
    retract: extension,
    ask: randomUUID(),
    answer: state.questions[number % state.questions.length]?.id,
    goOnAir: addDays(dayOf(now), -(number % 3)),
    strike: Math.max(1, eventCount - (number % 4)),
  }[kind];
  if (kind === 'propose') return acts.propose({ days: number }, randomUUID());
  return typeof acts[kind] === 'function' ? acts[kind](argument) : acts[kind];
}

/** The rules that must hold of any history, checked from the events and not through the fold. */
export function expectInvariants(events, state, now) {
  const annulled = annulments(events);
  const inForce = (...types) =>
    events.filter((event) => types.includes(event.type) && !annulled.has(event.sequence));
  const { terms } = events[0].data;
  const today = dayOf(now);

  expect(events.map(({ sequence }) => sequence)).toEqual(events.map((_, index) => index + 1));
  const outcomes = inForce('responded', 'withdrawn', 'deemed-positive');
  expect(outcomes.length + Number(annulled.has(1))).toBeLessThanOrEqual(1);
  const [reminder, ...secondReminders] = inForce('reminder-sent');
  expect(secondReminders).toEqual([]);

  const lastDays = {
    response: lastDayOf('response', events[0].effectiveOn, terms),
    reminder: reminder && lastDayOf('reminder', reminder.effectiveOn, terms),
  };
  for (const consent of inForce('extension-accepted')) {
    const proposal = inForce('extension-proposed').find(
      ({ data }) => data.extensionId === consent.data.extensionId,
    );
    expect([proposal.administration, consent.administration].sort()).toEqual(['ES', 'FR']);
    expect(
      proposal.effectiveOn <= consent.effectiveOn && consent.effectiveOn <= proposal.data.until,
    ).toBe(true);
    const { period, until } = proposal.data;
    if (until > lastDays[period]) lastDays[period] = until;
  }
  expect({ response: state.response.lastDay, reminder: state.reminder?.lastDay }).toEqual(lastDays);
  expect(!reminder || reminder.effectiveOn > lastDays.response).toBe(true);

  const [decision] = inForce('responded', 'withdrawn');
  const silent = Boolean(reminder) && !decision && today > lastDays.reminder;
  expect(statusOn(state, today) === 'deemed-positive').toBe(silent);
  expect(!decision || !reminder || decision.effectiveOn <= lastDays.reminder).toBe(true);
  for (const deemed of inForce('deemed-positive'))
    expect(deemed.effectiveAt).toEqual(endOf(lastDays.reminder));
  for (const { data } of inForce('service-entered')) {
    expect(statusOn(state, today)).toMatch(/^agreed|deemed/);
    expect(data.date >= (decision?.effectiveOn ?? addDays(lastDays.reminder, 1))).toBe(true);
  }
}
