import fc from 'fast-check';
import { allowedActs } from '../../src/procedure/allowed-acts';
import { addDays, dayOf } from '../../src/procedure/calendar';
import { isRefusal } from '../../src/procedure/refusal';
import { actOf, anySteps, anyTerms, expectInvariants, timeAfter } from './random-play';
import { Story } from './story';

const isExpiry = ({ type }) => type === 'reminder-offered' || type === 'deemed-positive';

test.each([
  ['both sides present', null],
  ['one side by correspondence', 'FR'],
])(
  'random acts and clock moves keep the invariants, with or without the job: %s',
  (_, recordedBy) => {
    const seen = new Set();
    const play = (terms, steps) => {
      const [swept, unswept] = [new Story({ recordedBy, terms }), new Story({ recordedBy, terms })];
      for (const step of steps) {
        const later = timeAfter(step, swept.now, swept.deadline.lastDay);
        if (later) swept.now = unswept.now = later;
        else if (step.kind === 'job') swept.job();
        else if (!actOnBoth(step, swept, unswept, recordedBy)) continue;

        expectInvariants(swept.events, swept.state, swept.now);
        const standing = (story) => [
          story.status,
          story.deadline,
          story.extensions,
          story.state.inServiceFrom,
        ];
        expect(standing(unswept)).toEqual(standing(swept));
      }
      for (const event of swept.events) {
        seen.add(event.type);
        if (event.type === 'set-aside')
          for (const { type } of event.data.events) seen.add(`set aside: ${type}`);
      }
    };
    fc.assert(fc.property(anyTerms, anySteps, play), {
      seed: 20101021,
      numRuns: 150,
    });

    const hardCases = recordedBy
      ? [
          'struck-out',
          'set aside: deemed-positive',
          'set aside: reminder-sent',
          'set aside: service-entered',
        ]
      : [];
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'deemed-positive',
        'extension-accepted',
        'service-entered',
        ...hardCases,
      ]),
    );
    expect(seen.has('set-aside')).toBe(recordedBy !== null);
  },
);

/** Returns whether the act was accepted. */
function actOnBoth(step, swept, unswept, recordedBy) {
  const today = dayOf(swept.now);
  const occurredOn = recordedBy && step.daysAgo ? addDays(today, -step.daysAgo) : null;
  const actsOf = (story) =>
    story.events.filter((event) => !isExpiry(event) && event.type !== 'set-aside');
  const act = actOf(step, swept.state, actsOf(swept).length, swept.now);
  const offered = allowedActs(swept.state, step.side, today).includes(act.name);

  const [first, second] = [swept, unswept].map((story) => {
    // The job's events shift the sequences, so a strike names the same act in each history.
    const own =
      act.name === 'strike-out'
        ? { ...act, sequence: actsOf(story)[act.sequence - 1].sequence }
        : act;
    const result = story.try(step.side, own, occurredOn);
    if (!isRefusal(result)) story.events.push(...result);
    return result.code;
  });
  expect(second).toBe(first);
  if (!occurredOn && act.name !== 'strike-out' && first === undefined) expect(offered).toBe(true);
  return first === undefined;
}
