import fc from 'fast-check';
import { addDays, dayOf } from '../../src/domain/procedure/calendar';
import { clearanceOn, mayGoOnAir } from '../../src/domain/procedure/clearance';
import { foldUpTo } from '../../src/domain/procedure/fold';
import { closesLine } from '../../src/domain/procedure/past-days';
import { currentDeadline, statusOn } from '../../src/domain/procedure/standing';
import { STATUSES } from '../../src/domain/procedure/state';
import { DossiersRepository } from '../../src/modules/requests/storage/dossiers.repository';
import { RecordingService } from '../../src/modules/requests/writing/recording.service';
import { expectLiveCounts } from '../figures/live-count';
import { MAILBOXES } from '../notices/office';
import { actOf, anySteps, expectInvariants, timeAfter } from '../procedure/random-play';
import { idsOf, ok } from '../requests/desk';
import { runCli } from '../support/cli';
import { type Border, ES, openBorder, verdictOn } from './border';

let b: Border;
beforeAll(async () => void (b = await openBorder()));
afterAll(() => b.close());

/** One line of requests. Each is played in turn, and the last steps go to any of them. */
const anyLine = fc.record({
  start: fc.constantFrom('2027-05-20T09:00:00Z', '2027-06-10T09:00:00Z'),
  plays: fc.array(anySteps, { minLength: 3, maxLength: 3 }),
});

const load = async (id) => (await b.app.get(DossiersRepository).load([id]))[0];

let lines = 0;

class Play {
  name = `Line ${++lines} of the play`;
  line = [];
  joined = false;

  constructor(public now: Date) {}

  /** A replacement of some request of the line, if the procedure takes one. */
  async lodge(number) {
    const replaces = this.line[number % this.line.length]?.reference;
    const station = b.station({ name: this.name });
    const { status, body } = await b.fr.post('/requests', { station, replaces });
    if (status === 201) this.line.push(body);
  }

  async take(step, { id }) {
    const { state, events } = await load(id);
    const later = timeAfter(step, this.now, currentDeadline(state).lastDay);
    // This clock ticks on, so it is kept clear of midnight; the pure property test goes right up to it.
    if (later) return b.app.setClock((this.now = new Date(`${dayOf(later)}T09:00:00Z`)));
    if (step.kind === 'job')
      return b.app.database.transaction(() => b.app.get(RecordingService).settle([id]));
    if (step.kind === 'mail') return this.mail(step.number % 4 !== 0);
    if (step.kind === 'join') return step.number % 2 || this.join();
    const officer = this.joined && step.side === 'ES' ? b.es : b.fr;
    const formalities = this.joined
      ? {}
      : {
          ...(step.side === 'ES' && ES),
          occurredOn: step.daysAgo ? addDays(dayOf(this.now), -step.daysAgo) : null,
        };
    const order = { request: id, act: actOf(step, state, events, this.now) };
    return b.app.database.transaction(() =>
      b.app.get(RecordingService).perform(officer.caller, [order], formalities),
    );
  }

  async mail(works) {
    if (works) b.smtp.refusals.clear();
    else b.smtp.refusals.set(MAILBOXES.ES, 550);
    await b.act(b.frAdmin, '/deliveries/resend');
    await b.deliver();
  }

  async join() {
    this.joined = true;
    await b.setSide('ES', { byCorrespondence: false });
    await b.app.runJob('joining');
  }
}

/** By the events up to that day alone, whatever its line and its end of service. */
function clearedOn({ events }, day) {
  const state = { ...foldUpTo(events, day), inServiceUntil: null };
  return mayGoOnAir(
    clearanceOn({ state, events }, day, { agreementEndsOn: null, superseded: false }).clearance,
  );
}

/** On each day on which anything happens to a line, and on its eve, the register has what the histories give. */
async function expectRegisterOnEachDay({ line, now }: Play, seen) {
  const dossiers = await Promise.all(line.map(({ id }) => load(id)));
  const today = dayOf(now);
  const days = dossiers
    .flatMap(({ events }) =>
      events.flatMap(({ effectiveOn, data }) =>
        [effectiveOn, data.date ?? [], data.lastDay ? addDays(data.lastDay, 1) : []].flat(),
      ),
    )
    .flatMap((day) => [addDays(day, -1), day]);
  for (const day of new Set([today, ...days.filter((one) => one < today)])) {
    const latest = dossiers.findLast(
      (one) => clearedOn(one, day) || (closesLine(one) && one.state.inServiceUntil <= day),
    );
    const { inServiceFrom: from, inServiceUntil: until } = latest?.state ?? {};
    const expected = latest && !(until <= day) ? [[latest.id, from <= day]] : [];
    const { items } = ok(await b.fr.get(`/assignments?on=${day}&q=${line[0].station.name}`));
    expect([day, items.map(({ id, onAir }) => [id, onAir])]).toEqual([day, expected]);
    if (latest)
      seen.add(
        expected.length === 0
          ? 'ended'
          : latest === dossiers[0]
            ? 'in force'
            : 'replacement in force',
      );
  }
}

test('after random acts, failing mail, replacements, revised terms and a side that joins, every view gives one clearance', async () => {
  await b.begin();
  const revised = {
    effectiveFrom: '2027-06-01',
    responseDays: 20,
    reminderDays: 15,
    rollOver: true,
    holidays: ['2027-07-14'],
  };
  const revision = await b.act(b.frAdmin, '/agreement/revisions', revised);
  await b.act(b.frAdmin, `/agreement/revisions/${revision.id}/accept`, ES);
  // Only the official mailbox gets mail, which keeps the run short.
  await b.app.database.query('INSERT INTO digest_readers SELECT id FROM users');
  await b.setSide('FR', { email: null });

  const seen = new Set();
  const run = async ({ start, plays }) => {
    await b.app.database.query(
      'DELETE FROM notices WHERE audience IS NULL; DELETE FROM destinations',
    );
    await b.setSide('ES', { byCorrespondence: true });
    await b.app.setClock(start);
    const play = new Play(new Date(start));
    for (const steps of plays) {
      await play.lodge(steps.length);
      for (const [at, step] of steps.entries())
        await play.take(
          step,
          play.line.at(at < steps.length - 4 ? -1 : step.number % play.line.length),
        );
    }

    // Some days later, about half of the lines switch their latest cleared stations off.
    const { number } = plays[0].at(-1);
    await play.take({ kind: 'wait', number: 3 }, play.line[0]);
    for (const request of number % 2 ? play.line.slice(-1 - (number % 3)) : []) {
      if (clearedOn(await load(request.id), dayOf(play.now)))
        await play.take({ kind: 'goOffAir', side: 'FR', number }, request);
    }

    const clearedByItself = [];
    for (const { id, reference, terms } of play.line) {
      const { events, state } = await load(id);
      expectInvariants(events, state, play.now);
      if (clearedOn({ events }, dayOf(play.now)) || closesLine({ events, state }))
        clearedByItself.push({ reference, state });
      const status = statusOn(state, dayOf(play.now));
      expect(await idsOf(b.fr, `q=${reference}&status=${status}`)).toEqual([id]);
      expect(
        await idsOf(b.fr, `q=${reference}&status=${STATUSES.filter((other) => other !== status)}`),
      ).toEqual([]);
      expect(ok(await b.fr.get(`/requests/counts?q=${reference}`)).byStatus[status]).toBe(1);
      seen.add(terms.responseDays);
      for (const { type, data } of events) seen.add(data.means ?? type);
    }
    const inForce = [];
    for (const { reference } of play.line) {
      const [clearance] = await verdictOn(b.fr, reference);
      if (clearance.startsWith('cleared')) inForce.push(reference);
      seen.add(clearance);
    }
    const standing = clearedByItself.slice(-1).filter(({ state }) => !state.inServiceUntil);
    expect(inForce).toEqual(standing.map(({ reference }) => reference));
    await expectRegisterOnEachDay(play, seen);
    await expectLiveCounts(b.app, b.fr);
    if (clearedByItself.length > 1) seen.add('superseded');
  };
  await fc.assert(fc.asyncProperty(anyLine, run), {
    seed: 20101021,
    numRuns: 14,
    endOnFailure: true,
  });

  expect(
    [
      30,
      20,
      'set-aside',
      'struck-out',
      'deemed-positive',
      'extension-accepted',
      'mail',
      'post',
      'register',
      'held',
      'cleared',
      'superseded',
      'ended',
      'in force',
      'replacement in force',
    ].filter((kind) => !seen.has(kind)),
  ).toEqual([]);
  expect(await runCli(['verify'], { databaseUrl: b.app.databaseUrl })).toMatchObject({ code: 0 });
});
