import fc from 'fast-check';
import { addDays, dayOf } from '../../src/domain/procedure/calendar';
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

class Play {
  line = [];
  joined = false;

  constructor(public now: Date) {}

  /** A replacement of some request of the line, if the procedure takes one. */
  async lodge(number) {
    const replaces = this.line[number % this.line.length]?.reference;
    const { status, body } = await b.fr.post('/requests', { station: b.station(), replaces });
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

    const clearedByItself = [];
    for (const { id, reference, terms } of play.line) {
      const { events, state } = await load(id);
      if (expectInvariants(events, state, play.now).startsWith('cleared'))
        clearedByItself.push(reference);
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
    expect(inForce).toEqual(clearedByItself.slice(-1));
    await expectLiveCounts(b.app, b.fr);
    if (clearedByItself.length > 1) seen.add('superseded');
  };
  await fc.assert(fc.asyncProperty(anyLine, run), {
    seed: 20101021,
    numRuns: 14,
    endOnFailure: true,
  });

  expect([...seen]).toEqual(
    expect.arrayContaining([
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
    ]),
  );
  expect(await runCli(['verify'], { databaseUrl: b.app.databaseUrl })).toMatchObject({ code: 0 });
});
