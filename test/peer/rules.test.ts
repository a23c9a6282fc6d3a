import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { ACT_NAMES, ACTS } from '../../src/domain/procedure/acts';
import { addDays } from '../../src/domain/procedure/calendar';
import { clearanceOn, mayGoOnAir } from '../../src/domain/procedure/clearance';
import { lettersToPost } from '../../src/domain/procedure/dispatch';
import { eventsInForce, fold, foldUpTo } from '../../src/domain/procedure/fold';
import { undoDispatch } from '../../src/domain/procedure/messages';
import { turningDaysOf } from '../../src/domain/procedure/past-days';
import { versionOf } from '../../src/domain/procedure/version';
import * as acts from '../procedure/story';
import { bothReminded, TwoRegisters } from './two-registers';

const { agree, refuse, remind, withdraw, confirm } = acts;
const DISPUTED = { clearance: 'held', holds: ['disputed'] };
const CLEARED = { clearance: 'cleared', holds: [] };

const sequenceOf = ({ events }, wanted) => events.findLast(({ type }) => type === wanted).sequence;

function expectAgreement({ FR, ES }: TwoRegisters, standing: object) {
  expect(FR.standing).toMatchObject(standing);
  expect(ES.standing).toEqual(FR.standing);
  expect([FR.differences, ES.differences]).toEqual([[], []]);
}

describe('the day of a signed act', () => {
  test('a letter that is slow gives both sides the dates that it states', () => {
    const world = new TwoRegisters().at('2027-01-19').deliver();
    expectAgreement(world, { status: 'awaiting-response', lastDay: '2027-02-13' });
    expect(world.FR.events.at(-1).data.received).toEqual([
      { event: { sequence: 1, type: 'lodged' }, on: '2027-01-19', applied: true },
    ]);
  });

  test('a reminder that arrives after its period disputes the deemed agreement on both sides', () => {
    const world = new TwoRegisters().deliver().at('2027-02-14');
    const { FR, ES } = world;
    FR.do(remind);
    world.at('2027-03-17');
    expect(FR.verdict).toEqual(CLEARED);
    world.deliver();
    expect([FR.verdict, ES.verdict]).toEqual([DISPUTED, DISPUTED]);
    expect([FR.differences, ES.differences]).toEqual([['late'], ['late']]);
  });

  test('a consent that crosses the reminder sets it aside, and the registers agree', () => {
    const world = new TwoRegisters().deliver().at('2027-02-10');
    world.FR.do(acts.propose({ until: '2027-02-28' }));
    world.deliver().at('2027-02-13').ES.do(acts.accept());
    world.at('2027-02-14').FR.do(remind);
    world.deliver();
    for (const { standing } of [world.FR, world.ES])
      expect(standing).toMatchObject({ status: 'awaiting-response', lastDay: '2027-02-28' });
    world.at('2027-03-01').FR.do(remind);
    expectAgreement(world.deliver(), { status: 'reminded', lastDay: '2027-03-31' });
  });
});

describe('a letter that has bounced', () => {
  test('starts its period on both sides when a repeat brings it', () => {
    const world = new TwoRegisters().deliver().at('2027-02-14');
    const { FR, ES } = world;
    FR.do(remind).bounce();
    world.at('2027-02-17').FR.chase();
    expectAgreement(world.at('2027-02-18').deliver(), { lastDay: '2027-03-20' });
    world.at('2027-03-20');
    expect([FR, ES].map(({ standing }) => standing.status)).toEqual(['reminded', 'reminded']);
    world.at('2027-03-21');
    expect([FR.verdict, ES.verdict]).toEqual([CLEARED, CLEARED]);
  });

  test('clears nothing while no receipt says that a repeat has arrived', () => {
    const world = new TwoRegisters().deliver().at('2027-02-14');
    world.FR.do(remind).bounce();
    world.at('2027-02-17').FR.chase();
    expect(world.at('2027-04-01').FR.verdict.holds).toEqual(['not-dispatched']);
  });

  test('leaves a refusal in time by its new last day, though the first receipt is lost', () => {
    const world = new TwoRegisters().deliver().at('2027-02-14');
    world.FR.do(remind).bounce();
    world.at('2027-02-18').FR.chase();
    world.ES.receive(world.hold()[0]);
    world.hold();
    world.at('2027-03-19').ES.do(refuse);
    expectAgreement(world.deliver(), { status: 'refused' });
  });

  test('keeps its dispatch if the other side has already signed for it', () => {
    const { FR, now } = bothReminded();
    const bounce = { sequence: sequenceOf(FR, 'reminder-sent'), bouncedOn: '2027-02-14' };
    expect(undoDispatch(FR.dossier, bounce, now)).toEqual([]);
  });

  test('no longer waits to be posted once it has a receipt', () => {
    const world = new TwoRegisters().deliver().at('2027-02-10');
    const toPost = () => lettersToPost(world.ES.events, world.ES.dossier.state).length;
    world.ES.do(refuse).bounce();
    world.at('2027-02-13').ES.chase();
    expect(toPost()).toBe(1);
    expectAgreement(world.deliver(), { status: 'refused' });
    expect(toPost()).toBe(0);
  });
});

describe('a refusal made in time', () => {
  function refusedInTheDark() {
    const world = bothReminded().at('2027-03-10');
    world.ES.do(acts.ask());
    const question = world.hold();
    world.at('2027-03-16').ES.do(refuse);
    const refusal = world.hold();
    world.at('2029-01-01').FR.do(acts.goOnAir('2027-04-01'));
    return { world, question, refusal, ...world };
  }

  test('disputes the deemed agreement years later, while an earlier letter is still missing', () => {
    const { world, refusal, FR, ES } = refusedInTheDark();
    expect(FR.verdict).toEqual(CLEARED);
    const version = versionOf(FR.events);
    FR.receive(refusal[0]);
    expect(FR.verdict).toEqual(DISPUTED);
    expect(FR.types.slice(-2)).toEqual(['question-asked', 'unapplied']);
    expect(foldUpTo(FR.events, '2027-03-17').holds).toEqual(['disputed']);
    expect(versionOf(FR.events)).toBeGreaterThan(version + 1);
    world.deliver();
    expect(ES.differences).toContain('outcome');
  });

  test('is not undone by an older letter that arrives after it', () => {
    const { world, refusal, question, FR } = refusedInTheDark();
    world.deliver([...refusal, ...question, ...refusal]);
    expect(FR.verdict).toEqual(DISPUTED);
    expect(FR.types.filter((type) => type === 'unapplied')).toHaveLength(1);
  });

  test('is settled by a rectification on both sides', () => {
    const world = bothReminded().at('2027-03-16');
    world.ES.do(refuse);
    world.at('2027-03-20').deliver().FR.do(acts.rectify('refused'));
    world.deliver().ES.do(acts.acceptRectification());
    expectAgreement(world.deliver(), { status: 'refused' });
  });

  test('is overruled by a confirmation, which the same receipt does not undo and a new one does', () => {
    const world = bothReminded().at('2027-03-16');
    const { FR, ES } = world;
    ES.do(refuse);
    world.at('2027-03-20').deliver().FR.do(confirm);
    world.deliver();
    expect(FR.verdict).toEqual(CLEARED);
    expect([FR.differences, ES.differences]).toEqual(Array(2).fill(['outcome', 'unapplied']));

    ES.do(acts.rectify('agreed-with-conditions'));
    ES.do(acts.acceptRectification(), { by: 'FR' });
    world.deliver();
    expect(FR.verdict).toEqual(DISPUTED);
  });
});

test('a plain consent that arrives late takes the place of the deemed agreement', () => {
  const world = bothReminded().at('2027-03-16');
  world.ES.do(agree);
  expectAgreement(world.at('2027-03-20').deliver(), { status: 'agreed' });
});

test('a missing receipt holds nothing, and both sides show it until one comes', () => {
  const world = new TwoRegisters().deliver().at('2027-02-14');
  const { FR, ES } = world;
  FR.do(remind);
  world.hold();
  world.at('2027-02-17').FR.chase();
  ES.receive(world.hold()[0]);
  const receipt = world.hold();
  world.at('2027-03-17');
  expect([FR.differences, ES.differences]).toEqual([['no-receipt'], ['no-receipt']]);
  expect(FR.verdict).toEqual(CLEARED);
  expectAgreement(world.deliver(receipt), { status: 'deemed-positive' });
});

test('a consent that crosses a withdrawal clears nothing on either side', () => {
  const world = new TwoRegisters().deliver().at('2027-01-20');
  world.ES.do(agree);
  world.FR.do(withdraw);
  world.deliver();
  expect(world.FR.verdict.clearance).toBe('not-cleared');
  expect(world.ES.verdict).toEqual(DISPUTED);
  expect(world.FR.differences).toContain('outcome');
});

describe('an act that an officer has recorded by hand', () => {
  test('is signed afterwards, not entered twice, and can then no longer be struck out', () => {
    const world = new TwoRegisters().deliver().at('2027-01-20');
    const { FR, ES } = world;
    ES.do(refuse);
    const letter = world.hold();
    FR.do({ ...refuse, text: 'Retyped' }, { by: 'ES' });
    expectAgreement(world.deliver(letter), { status: 'refused' });
    expect(FR.types).toEqual(['lodged', 'responded', 'countersigned']);
    expect(FR.try(acts.strike(sequenceOf(FR, 'responded')))).toMatchObject({ code: 'signed-act' });
  });

  test('clears nothing if the signed act says otherwise', () => {
    const world = new TwoRegisters().deliver().at('2027-01-20');
    world.ES.do(refuse);
    world.FR.do(agree, { by: 'ES' });
    expect(world.deliver().FR.verdict).toEqual(DISPUTED);
  });

  test('is disputed by the other side’s receipt if that side never did it', () => {
    const world = new TwoRegisters().deliver().at('2027-01-20');
    const { FR, ES } = world;
    FR.do(agree, { by: 'ES' });
    world.deliver();
    expect([FR.verdict, ES.differences]).toEqual([DISPUTED, ['outcome']]);
    FR.do(acts.strike(sequenceOf(FR, 'responded')));
    expectAgreement(world.deliver(), { status: 'awaiting-response' });
  });

  test('takes a consent under the id that the other side gave the proposal', () => {
    const world = new TwoRegisters().deliver().at('2027-01-20');
    world.ES.do(acts.propose({ until: '2027-03-01' }, 'theirs'));
    const letter = world.hold();
    world.FR.do(acts.propose({ until: '2027-03-01' }, 'ours'), { by: 'ES' }).do(
      acts.accept('ours'),
    );
    expectAgreement(world.deliver().deliver(letter), { lastDay: '2027-03-01' });
  });
});

describe('the author’s own correction', () => {
  test('crosses with its signature', () => {
    const world = bothReminded().at('2027-04-10');
    const { FR, ES } = world;
    FR.do(acts.goOnAir('2027-04-01'));
    world.deliver();
    FR.do(acts.correct(sequenceOf(FR, 'service-entered'), acts.goOnAir('2027-04-02')));
    expectAgreement(world.deliver(), { inServiceFrom: '2027-04-02' });
    expect(ES.events.find(({ type }) => type === 'struck-out').administration).toBe('FR');
  });

  test('does not take back a response that the other side has, and disputes it instead', () => {
    const world = new TwoRegisters().deliver().at('2027-01-20');
    const { FR, ES } = world;
    ES.do(agree, { occurredOn: '2027-01-19' });
    const letters = world.hold();
    ES.do(acts.strike(sequenceOf(ES, 'responded')));
    world.deliver(letters);
    expect(FR.standing.status).toBe('agreed');
    expect(FR.verdict).toEqual(DISPUTED);
  });
});

describe('in seeded runs', () => {
  const KINDS = {
    wait: 9,
    deliver: 12,
    repeat: 2,
    lose: 3,
    bounce: 3,
    chase: 2,
    job: 3,
    remind: 6,
    act: 12,
    close: 1,
    strike: 1,
    correct: 1,
    byHand: 1,
  };
  const anySteps = fc.array(
    fc.record({
      kind: fc.constantFrom(
        ...Object.entries(KINDS).flatMap(([kind, weight]) => Array(weight).fill(kind)),
      ),
      side: fc.constantFrom('FR', 'ES'),
      number: fc.noBias(fc.nat(999)),
    }),
    { minLength: 20, maxLength: 70, size: 'max' },
  );
  const RUNS = {
    seed: Number(process.env.SEED ?? 17),
    numRuns: Number(process.env.FUZZ_RUNS ?? 40),
  };
  const OUTCOMES = ['agreed', 'refused', 'agreed-with-conditions'];
  const CLOSING = ['respond', 'withdraw'];

  function actOf(name, { dossier: { state } }, { today }, number) {
    const ids = {
      'ask-question': 'questionId',
      'propose-extension': 'extensionId',
      'propose-rectification': 'rectificationId',
    };
    const act = { name, ...ACTS[name].bestCase(state, today) };
    if (name in ids) act[ids[name]] = randomUUID();
    if ('text' in act) act.text = `Text ${number}`;
    if ('outcome' in act) act.outcome = OUTCOMES[number % 3];
    if ('to' in act) act.to = { until: addDays(act.to.until, number % 20) };
    return act;
  }

  function play(world: TwoRegisters, { kind, side, number }) {
    const register = world[side];
    const pick = (some) => some[number % some.length];
    if (kind === 'wait') return world.wait(1 + (number % 20));
    if (['deliver', 'repeat', 'lose'].includes(kind)) {
      if (world.mails.length === 0) return;
      const mail = pick(world.mails);
      if (kind !== 'repeat') world.mails.splice(world.mails.indexOf(mail), 1);
      return kind === 'lose' || world[mail.to].receive(mail);
    }
    if (register.events.length === 0) return;
    const anyAct = (names) => actOf(pick(names), register, world, number);
    const earlier = pick(register.events.filter(({ administration }) => administration));
    const steps = {
      bounce: () => register.bounce(),
      chase: () => register.chase(),
      job: () => world.job(side),
      remind: () => world.FR.try(remind),
      act: () =>
        ACT_NAMES.filter((name) => !CLOSING.includes(name)).some(
          (_, at, names) =>
            !register.try(actOf(names[(number + at) % names.length], register, world, number)),
        ),
      close: () =>
        register.try(actOf(side === 'FR' ? 'withdraw' : 'respond', register, world, number)),
      strike: () => register.try(acts.strike(earlier.sequence)),
      correct: () => {
        const name = ACT_NAMES.find((one) => ACTS[one].records === earlier.type);
        return name && register.try(acts.correct(earlier.sequence, anyAct([name])));
      },
      byHand: () => register.try(anyAct(ACT_NAMES), { by: side === 'FR' ? 'ES' : 'FR' }),
    };
    steps[kind]();
  }

  /** Judged from the files themselves. Only a confirmation or a rectification may overrule one. */
  function expectNothingClearedAgainstWhatCame(register) {
    if (register.events.length === 0 || !mayGoOnAir(register.verdict.clearance)) return;
    const inForce = eventsInForce(register.events).map(({ type }) => type);
    if (inForce.includes('confirmed') || inForce.includes('rectification-accepted')) return;
    const heard = register.heard.flatMap((entry) => entry.acts);
    expect(
      heard.filter(
        ({ type, data }) =>
          type === 'withdrawn' || (type === 'responded' && data.outcome === 'refused'),
      ),
    ).toEqual([]);
    const latest = register.heard.toSorted((a, b) => a.madeAt.localeCompare(b.madeAt)).at(-1);
    expect(['refused', 'withdrawn']).not.toContain(latest?.standing.status);
    expect(latest?.standing.inServiceUntil ?? null).toBeNull();
    if (latest?.standing.conditions)
      expect(register.standing.conditions).toBe(latest.standing.conditions);
  }

  /** The days by which the database finds past assignments are those of the history itself. */
  function expectTurningDays({ events }) {
    const { agreedDays, deemedDays } = turningDaysOf({ state: fold(events), events });
    const alone = { agreementEndsOn: null, superseded: false };
    for (const day of new Set<string>(events.map(({ effectiveOn }) => effectiveOn))) {
      const state = { ...foldUpTo(events, day), inServiceUntil: null };
      const isListed = [agreedDays, deemedDays].some(
        (days) => days.filter((one) => one <= day).length % 2,
      );
      expect(isListed).toBe(mayGoOnAir(clearanceOn({ state, events }, day, alone).clearance));
    }
  }

  test('no side clears against what it has received, and in the end they agree or both show it', () => {
    const ends = { agree: 0, differ: 0, held: 0 };
    fc.assert(
      fc.property(anySteps, (steps) => {
        const world = new TwoRegisters();
        const lost = [];
        for (const step of steps) {
          const before = [...world.mails];
          play(world, step);
          if (step.kind === 'lose')
            lost.push(...before.filter((one) => !world.mails.includes(one)));
          [world.FR, world.ES].forEach(expectNothingClearedAgainstWhatCame);
        }
        world.deliver(lost.reverse());
        // What has bounced comes again.
        for (const register of [world.FR, world.ES]) register.chase();
        const { FR, ES } = world.deliver();
        [FR, ES].forEach(expectNothingClearedAgainstWhatCame);
        [FR, ES].forEach(expectTurningDays);
        const isSame = JSON.stringify(FR.standing) === JSON.stringify(ES.standing);
        expect(FR.differences).toEqual(ES.differences);
        if (!isSame) expect(FR.differences).not.toEqual([]);
        ends[isSame ? 'agree' : 'differ']++;
        if (FR.verdict.clearance === 'held') ends.held++;
      }),
      RUNS,
    );
    expect(Math.min(...Object.values(ends))).toBeGreaterThan(RUNS.numRuns / 50);
  });

  test('where mail is prompt, every act crosses and the registers never differ', () => {
    const crossed = new Set();
    fc.assert(
      fc.property(anySteps, (steps) => {
        const world = new TwoRegisters().deliver();
        for (const step of steps.filter(({ kind }) => kind !== 'byHand')) {
          play(world, step);
          expectAgreement(world.deliver(), {});
        }
        for (const { type, signed } of [...world.FR.events, ...world.ES.events])
          if (signed) crossed.add(type);
      }),
      RUNS,
    );
    // A confirmation needs a hold, which these runs seldom have.
    const types = ACT_NAMES.filter((name) => name !== 'confirm').map((name) => ACTS[name].records);
    expect([...crossed]).toEqual(expect.arrayContaining([...types, 'struck-out']));
  });
});
