import fc from 'fast-check';
import { addDays, dayOf } from '../../src/domain/procedure/calendar';
import { clearanceOn, mayGoOnAir } from '../../src/domain/procedure/clearance';
import { foldUpTo } from '../../src/domain/procedure/fold';
import { turningDaysOf } from '../../src/domain/procedure/past-days';
import { isRefusal } from '../../src/domain/procedure/refusal';
import { allowedActs } from '../../src/domain/procedure/rules';
import { actOf, anySteps, anyTerms, expectInvariants, timeAfter } from './random-play';
import { Story } from './story';

const HARD_CASES = [
  'struck-out',
  'dispatched',
  'confirmed',
  'held',
  'corrected',
  'set aside: deemed-positive',
  'set aside: reminder-sent',
  'set aside: service-entered',
  'set aside: extension-accepted',
];

test.each([
  ['both sides present', null, 100],
  ['one side by correspondence', 'FR', 500],
])(
  'random acts and clock moves keep the invariants, with or without the job: %s',
  (_, recordedBy, numRuns) => {
    const seen = new Set();
    const play = (terms, steps) => {
      const stories = [new Story({ recordedBy, terms }), new Story({ recordedBy, terms })];
      const [swept, unswept] = stories;
      for (const step of steps) {
        const later = timeAfter(step, swept.now, swept.deadline.lastDay);
        if (later) swept.now = unswept.now = later;
        else if (step.kind === 'job') swept.job();
        else if (step.kind === 'mail') stories.forEach((story) => story.mail());
        else if (step.kind === 'join') {
          if (step.number % 3) continue;
          for (const story of stories)
            Object.assign(story, { recordedBy: null, inRegister: true }).mail('register');
        } else if (!actOnBoth(step, swept, unswept)) continue;

        seen.add(expectInvariants(swept.events, swept.state, swept.now));
        const standing = ({ status, deadline, extensions, state, events }) => [
          status,
          deadline,
          extensions,
          state.inServiceFrom,
          state.inServiceUntil,
          turningDaysOf({ state, events }),
          state.holds,
        ];
        expect(standing(unswept)).toEqual(standing(swept));
      }
      expectTurningDays(swept);
      for (const { type, data } of swept.events) {
        seen.add(data.correctedBy ? 'corrected' : type);
        for (const event of data.events ?? []) seen.add(`set aside: ${event.type}`);
      }
    };
    fc.assert(fc.property(anyTerms, anySteps, play), { seed: 20101021, numRuns });

    expect([...seen]).toEqual(
      expect.arrayContaining([
        'deemed-positive',
        'extension-accepted',
        'service-entered',
        'service-ended',
        'rectification-accepted',
        ...(recordedBy ? HARD_CASES : []),
      ]),
    );
    expect([seen.has('set-aside'), seen.has('held')]).toEqual([
      recordedBy !== null,
      recordedBy !== null,
    ]);
  },
);

/** The days that the database goes by are those on which the history, cut at each day in turn, clears the station. */
function expectTurningDays({ state, events, now }) {
  const { agreedDays, deemedDays } = turningDaysOf({ state, events });
  const turns = [...agreedDays, ...deemedDays];
  const today = dayOf(now);
  const around = [today, ...turns, ...events.map(({ effectiveOn }) => effectiveOn)].flatMap(
    (day) => [addDays(day, -1), day],
  );
  for (const day of new Set(around.filter((one) => one <= today))) {
    const then = {
      events,
      state: { ...(day === today ? state : foldUpTo(events, day)), inServiceUntil: null },
    };
    const { clearance } = clearanceOn(then, day, { agreementEndsOn: null, superseded: false });
    expect([day, turns.filter((turn) => turn <= day).length % 2 === 1]).toEqual([
      day,
      mayGoOnAir(clearance),
    ]);
  }
}

/** Returns whether the act was accepted. */
function actOnBoth(step, swept, unswept) {
  const today = dayOf(swept.now);
  const occurredOn = swept.recordedBy && step.daysAgo ? addDays(today, -step.daysAgo) : null;
  const act = actOf(step, swept.state, swept.events, swept.now);
  const offered = allowedActs(swept.state, step.side, today).includes(act.name);

  // The job's events shift the sequences, so an order names the same act in each history.
  const actsOf = ({ events }) => events.filter(({ administration }) => administration);
  const inUnswept = (order) => ({
    ...order,
    ...(order.sequence && {
      sequence:
        actsOf(unswept)[actsOf(swept).findIndex(({ sequence }) => sequence === order.sequence)]
          .sequence,
    }),
    ...(order.act && { act: inUnswept(order.act) }),
  });
  const [first, second] = [
    [swept, act],
    [unswept, inUnswept(act)],
  ].map(([story, own]) => {
    const result = story.try(step.side, own, occurredOn);
    if (!isRefusal(result)) story.events.push(...result);
    return result.code;
  });
  expect(second).toBe(first);
  if (!occurredOn && !act.sequence && first === undefined) expect(offered).toBe(true);
  return first === undefined;
}
