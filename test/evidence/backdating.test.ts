import { generateKeyPairSync, hash, randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { Demo } from '../../src/demo/demo';
import type { Event } from '../../src/domain/procedure/events';
import { ArrangementsService } from '../../src/modules/agreement/arrangements/arrangements.service';
import { CHECKPOINT_JOB } from '../../src/modules/evidence/checkpoints/checkpoint.job';
import { signed } from '../../src/modules/evidence/signing/signature';
import { Report } from '../../src/modules/evidence/verification/report';
import { verifyArchive } from '../../src/modules/evidence/verification/verify-archive';
import { chain } from '../../src/modules/requests/history/digest';
import { dossierOf } from '../../src/modules/requests/history/dossier';
import type { RecordedEvent } from '../../src/modules/requests/history/recorded-event';
import { DossiersRepository } from '../../src/modules/requests/storage/dossiers.repository';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { Clock } from '../../src/platform/database/clock';
import type { Database } from '../../src/platform/database/database';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { scratchFolder } from '../support/scratch';
import type { TestUser } from '../support/users';
import { openStage, type Stage } from './stage';
import { signCheckpoint, verifyDatabase } from '../support/verify';

const REFERENCE = 'FR-2027-000001';
const FEBRUARY = '2027-02-15T09:00:00.000Z';
const FORGED_REMINDER = `${REFERENCE}: event 2 (reminder-sent) claims to have been recorded at ${FEBRUARY}, but checkpoint 3 of 2027-03-31 is later and does not have it.`;

const forgersKeys = scratchFolder();
const { privateKey: key } = generateKeyPairSync('ed25519');
const toClose: { close(): Promise<unknown> }[] = [];
let s: Stage;
let id: string;
let archive: Buffer;
/** Checkpoints 1 to 3, of 14 January, 1 February and 31 March. Only the first lists the request. */
let kept: string;

function saved(content: string | Uint8Array): string {
  const path = join(scratchFolder(), randomUUID());
  writeFileSync(path, content);
  return path;
}

async function download(user: TestUser): Promise<string> {
  return saved((await user.get('/checkpoints/latest')).bytes);
}

/** Some of the kept checkpoints, as a mail would carry them. */
function mailed(...numbers: number[]): string {
  const sections = readFileSync(kept, 'utf8').split(/^(?=\{)/m);
  return saved(numbers.map((number) => sections[number - 1]).join(''));
}

async function newStage(): Promise<Stage> {
  const stage = await openStage();
  toClose.push(stage.app);
  return stage;
}

beforeAll(async () => {
  s = await newStage();
  await s.lodge();
  for (const day of ['2027-01-14', '2027-02-01', '2027-03-31']) {
    await s.on(day);
    await s.lodge({ name: 'Bystander' });
    await s.app.runJob(CHECKPOINT_JOB);
  }
  ({ id } = (await s.es.get(`/requests/${REFERENCE}`)).body);
  kept = await download(s.es);
  archive = (await s.es.get(`/requests/${REFERENCE}/archive`)).bytes;
});
afterAll(() => Promise.all(toClose.map((app) => app.close())));

type Step = string | ((tx: Database) => Promise<unknown>);

/** What `verify` finds after the steps, which are then rolled back. */
async function faultsAfter(steps: Step[], files: string[] = []): Promise<string[]> {
  const report = new Report();
  const undo = new Error('undo');
  const attempt = s.app.database.transaction(async (tx) => {
    for (const step of steps) await (typeof step === 'string' ? tx.query(step) : step(tx));
    await verifyDatabase(s.app, files, report);
    throw undo;
  });
  await expect(attempt).rejects.toBe(undo);
  return [...report.faults];
}

async function faultsIn(app: TestApp, files: string[] = []): Promise<string[]> {
  return [...(await verifyDatabase(app, files)).faults];
}

function eventAt(instant: string, changes: object = {}): Event {
  return {
    type: 'reminder-sent',
    data: { lastDay: '2027-03-17', automatic: false },
    version: 2,
    dispatch: null,
    sequence: 2,
    administration: 'FR',
    recordedBy: null,
    effectiveOn: instant.slice(0, 10),
    effectiveAt: new Date(instant),
    recordedAt: new Date(instant),
    ...changes,
  } as Event;
}

function commentAt(instant: string, changes: object = {}): Event {
  return eventAt(instant, { type: 'commented', data: { text: 'Vu' }, ...changes });
}

function chained(before: readonly RecordedEvent[], events: Event[]): RecordedEvent[] {
  const { digest, actor } = before.at(-1)!;
  return chain(digest, events, { requestId: id, actor, attachments: [] });
}

/** Adds events with true digests, and makes every row agree with them. */
function append(...events: Event[]): Step {
  return async () => {
    const before = (await s.app.get(DossiersRepository).load([id]))[0]!;
    const added = chained(before.events, events);
    await s.app
      .get(DossiersRepository)
      .store([{ before, after: dossierOf([...before.events, ...added]) }]);
  };
}

const clockAt =
  (instant: string): Step =>
  () =>
    s.app.get(Clock).set(new Date(instant));
const sign: Step = () => signCheckpoint(s.app, forgersKeys);
const lodge: Step = () =>
  s.app.get(LodgingService).lodge(s.fr.caller, [{ station: sampleStation }]);
const removeCheckpointsFrom = (number: number): Step[] => [
  'ALTER TABLE checkpoints DISABLE TRIGGER append_only',
  'ALTER TABLE checkpoint_heads DISABLE TRIGGER append_only',
  `DELETE FROM checkpoints WHERE number >= ${number}`,
  `DELETE FROM checkpoint_heads WHERE checkpoint >= ${number}`,
];
const arrange: Step = () =>
  s.app.get(ArrangementsService).register(
    { caller: s.fr.caller, keyed: null },
    {
      title: 'Txingudi',
      frenchOperator: 'Adour Mobile',
      spanishOperator: 'Ebro Móvil',
      fromMhz: 2125.3,
      toMhz: 2140,
      startsOn: '2027-01-01',
    },
  );
const clearSandboxFlag = 'UPDATE installation SET sandbox = false, clock_offset_ms = 0';

describe('in a database', () => {
  const reminder = append(eventAt(FEBRUARY));

  test('an event cannot be older than a checkpoint that does not have it', async () => {
    expect(await faultsAfter([], [kept])).toEqual([]);
    expect(await faultsAfter([reminder])).toEqual([FORGED_REMINDER]);
    expect(await faultsAfter([reminder], [kept, mailed(3)])).toEqual([FORGED_REMINDER]);
  });

  test('a later checkpoint that covers a forgery does not make it good', async () => {
    const steps = [reminder, clockAt('2027-04-01T09:00:00Z'), sign];
    expect(await faultsAfter(steps)).toEqual([FORGED_REMINDER]);
  });

  test('nor does a checkpoint that is signed with a sandbox’s clock put back', async () => {
    expect(await faultsAfter([reminder, clockAt(FEBRUARY), sign])).toEqual([FORGED_REMINDER]);
  });

  test.each([
    ['whole', 1, () => [kept]],
    ['mailed alone', 3, () => [mailed(3)]],
    ['mailed with the one before', 1, () => [mailed(2, 3)]],
  ])(
    'a kept checkpoint, %s, names the event though the host signed anew',
    async (_, from, files) => {
      const steps = [...removeCheckpointsFrom(from), reminder, sign];
      expect(await faultsAfter(steps, files())).toContain(FORGED_REMINDER);
    },
  );

  test('a database that only lacks a kept checkpoint has no event blamed', async () => {
    for (const file of [kept, mailed(2, 3), mailed(3)]) {
      const faults = await faultsAfter(removeCheckpointsFrom(1), [file]);
      expect(faults.filter((fault) => !fault.endsWith('no longer holds it.'))).toEqual([]);
    }
  });

  test('a whole request cannot be slipped in before a checkpoint', async () => {
    expect(await faultsAfter([clockAt(FEBRUARY), lodge])).toEqual([
      expect.stringMatching(/^FR-2027-\d+: event 1 \(lodged\) .* checkpoint 3 of 2027-03-31/),
    ]);
  });

  test('nor can an act on the agreement, even against a statement with no list', async () => {
    const fault = expect.stringMatching(/^the agreement: act 1 .* checkpoint 3 of 2027-03-31/);
    const statement = saved(readFileSync(mailed(3), 'utf8').split('\n')[0]!);
    expect(await faultsAfter([arrange])).toEqual([]);
    expect(await faultsAfter([clockAt(FEBRUARY), arrange])).toEqual([fault]);
    expect(
      await faultsAfter([...removeCheckpointsFrom(1), clockAt(FEBRUARY), arrange], [statement]),
    ).toContainEqual(fault);
  });

  test('a checkpoint may miss an event of the hour before it, and no older one', async () => {
    expect(await faultsAfter([append(commentAt('2027-03-31T08:10:00Z'))])).toEqual([]);
    expect(await faultsAfter([append(commentAt('2027-03-31T07:50:00Z'))])).toHaveLength(1);
  });

  test('an event cannot be older than one that it follows, even by small steps', async () => {
    const comments = ['12:00', '11:20', '10:40'].map((time, index) =>
      commentAt(`2027-04-02T${time}:00Z`, { sequence: index + 2 }),
    );
    expect(await faultsAfter([append(...comments)])).toEqual([
      expect.stringMatching(/^FR-2027-000001: event 4 .* before event 2, which it follows/),
    ]);
  });

  test('only an act entered by correspondence takes effect before its recording', async () => {
    const late = { recordedAt: new Date('2027-04-02T09:00:00Z') };
    expect(await faultsAfter([append(eventAt(FEBRUARY, { ...late, recordedBy: 'FR' }))])).toEqual(
      [],
    );
    for (const administration of ['FR', null]) {
      expect(
        await faultsAfter([append(eventAt(FEBRUARY, { ...late, administration }))]),
      ).toContainEqual(
        expect.stringMatching(/event 2 .* take effect on 2027-02-15, though nobody entered it/),
      );
    }
  });

  test('no event takes effect after the day of its recording', async () => {
    const early = { recordedAt: new Date('2027-04-02T09:00:00Z'), recordedBy: 'FR' };
    expect(
      await faultsAfter([
        'ALTER TABLE events DROP CONSTRAINT nothing_is_recorded_early',
        append(commentAt('2027-05-01T09:00:00Z', early)),
      ]),
    ).toEqual([expect.stringMatching(/event 2 .* take effect on 2027-05-01, which had not come/)]);
  });

  test('a sandbox cannot pass for a real register', async () => {
    const fault = expect.stringMatching(/checkpoint 1 of 2027-01-14: .* flag has been cleared/);
    expect(await faultsAfter([clearSandboxFlag])).toEqual([fault]);
    expect(
      await faultsAfter([clearSandboxFlag, ...removeCheckpointsFrom(1)], [kept]),
    ).toContainEqual(fault);
    expect(
      await faultsAfter([
        ...removeCheckpointsFrom(1),
        'ALTER TABLE installation DROP CONSTRAINT only_a_sandbox_moves_its_clock',
        'UPDATE installation SET sandbox = false',
      ]),
    ).toEqual([expect.stringContaining('its clock has been moved')]);
  });

  test('every request is held against the checkpoints, however many pages they fill', async () => {
    const lodgings = Array.from({ length: 2001 }, () => ({ station: sampleStation }));
    const lodgeAll: Step = () => s.app.get(LodgingService).lodge(s.fr.caller, lodgings);
    expect(await faultsAfter([clockAt(FEBRUARY), lodgeAll])).toHaveLength(2001);
  });
});

describe('in an archive', () => {
  /** Puts `added` after the lodging, and signs the manifest again. */
  async function reportOn(added: Event[] | null, files: string[], claims = {}): Promise<Report> {
    const zip = unzipSync(archive);
    const read = (path: string) => JSON.parse(Buffer.from(zip[path]!).toString());
    const { signature: _, ...manifest } = read('manifest.json');
    if (added) {
      const lodging = read('events.json').slice(0, 1);
      zip['events.json'] = Buffer.from(JSON.stringify([...lodging, ...chained(lodging, added)]));
      manifest.files['events.json'] = hash('sha256', zip['events.json']);
    }
    zip['manifest.json'] = Buffer.from(JSON.stringify(signed({ ...manifest, ...claims }, key)));
    const report = new Report();
    await verifyArchive(saved(zipSync(zip)), files, report);
    return report;
  }

  test.each([
    ['a download', () => [kept]],
    ['a mail that begins before the claim', () => [mailed(2, 3)]],
    ['several mails, in any order', () => [mailed(3), mailed(1), mailed(2)]],
  ])('%s shows a backdated event, and blames no true one', async (_, files) => {
    expect([...(await reportOn(null, files())).faults]).toEqual([]);
    expect([...(await reportOn([eventAt(FEBRUARY)], files())).faults]).toEqual([FORGED_REMINDER]);
  });

  test('lists that leave room for the event prove nothing, and the report says so', async () => {
    for (const files of [[mailed(3)], [mailed(1), mailed(3)]]) {
      const report = await reportOn([eventAt(FEBRUARY)], files);
      expect(report.toString()).toMatch(/a backdated event could pass.*All is well/s);
    }
    expect((await reportOn(null, [kept])).toString()).not.toContain('could pass');
  });

  test('a mail that lists the request shows a later event, whatever time it claims', async () => {
    const [statement] = readFileSync(mailed(3), 'utf8').split('\n');
    const { signature: _, ...content } = JSON.parse(statement!);
    const [lodging] = (await s.app.get(DossiersRepository).load([id]))[0]!.events;
    const list = `${JSON.stringify([REFERENCE, 1, lodging!.digest])}\n`;
    const listing = signed({ ...content, heads: 1, headsDigest: hash('sha256', list) }, key);
    const file = saved(`${JSON.stringify(listing)}\n${list}`);
    expect([...(await reportOn([eventAt(FEBRUARY)], [file])).faults]).toEqual([FORGED_REMINDER]);
    expect((await reportOn(null, [kept, file])).toString()).toContain('a different checkpoint');
  });

  test('dates that contradict each other need no checkpoint', async () => {
    const report = await reportOn([commentAt('2027-01-10T09:00:00Z')], []);
    expect([...report.faults]).toEqual([expect.stringContaining('before event 1')]);
  });

  test('a manifest cannot deny the sandbox that a checkpoint speaks for', async () => {
    const report = await reportOn(null, [kept], { sandbox: false });
    expect([...report.faults]).toEqual([expect.stringContaining('flag has been cleared')]);
  });
});

/** Lodges a request, and commits it only after `meanwhile`. */
function lodgeDuring(app: TestApp, user: TestUser, meanwhile: () => Promise<void>) {
  return app.database.transaction(async () => {
    await app.get(LodgingService).lodge(user.caller, [{ station: sampleStation }]);
    await app.apart(meanwhile);
  });
}

describe('in a sandbox', () => {
  test('a checkpoint is put off while an act from before a jump of the clock is in flight', async () => {
    const { app, fr, lodge, on } = await newStage();
    const count = async () => (await fr.get('/checkpoints')).body.items.length;
    await lodge();
    await lodgeDuring(app, fr, async () => {
      expect((await fr.put('/sandbox/clock', { now: '2027-03-31T09:00:00Z' })).status).toBe(200);
      await app.runJob(CHECKPOINT_JOB);
      expect(await count()).toBe(0);
    });
    await app.runJob(CHECKPOINT_JOB);
    await on('2027-04-01');
    await app.runJob(CHECKPOINT_JOB);
    expect(await count()).toBe(2);
    expect(await faultsIn(app, [await download(fr)])).toEqual([]);
  });

  test('the clock may be put back past acts and checkpoints until there is a request', async () => {
    const { app, frAdmin, post, lodge, on } = await newStage();
    await on('2037-01-14');
    await post(frAdmin, '/agreement/revisions', { effectiveFrom: '2037-02-01' });
    await app.runJob(CHECKPOINT_JOB);
    const file = await download(frAdmin);
    expect((await frAdmin.put('/sandbox/clock', { now: '2027-01-14T09:00:00Z' })).status).toBe(200);
    await post(frAdmin, '/agreement/withdrawals');
    await lodge();
    expect(await faultsIn(app, [file])).toEqual([]);
  });

  test('the demo passes, with its past played under a clock that was turned back', async () => {
    const app = await startApp();
    toClose.push(app);
    await app.runJob(CHECKPOINT_JOB);
    await new Demo(app.app).fill();
    await app.runJob(CHECKPOINT_JOB);
    expect((await verifyDatabase(app)).toString()).toMatch(/1 stored .*All is well/s);
  });
});

describe('in a real register', () => {
  async function openRegister() {
    const app = await startApp({ sandbox: false });
    toClose.push(app);
    const { fr, frAdmin } = await app.addCast();
    /** Stands in for the machine's clock, which a test cannot set. */
    const setClock = (instant: string | Date) =>
      app.database.query(`
        CREATE OR REPLACE FUNCTION legal_now() RETURNS timestamptz LANGUAGE sql
        AS $$ SELECT '${new Date(instant).toISOString()}'::timestamptz FROM installation $$`);
    const lodgeAt = async (instant: string | Date) => {
      await setClock(instant);
      expect((await fr.post('/requests', { station: sampleStation })).status).toBe(201);
    };
    return { app, fr, frAdmin, setClock, lodgeAt };
  }

  test('a checkpoint neither waits for a recent act in flight nor blames it', async () => {
    const { app, fr, setClock, lodgeAt } = await openRegister();
    await lodgeAt('2020-01-14T22:50:00Z');
    await lodgeDuring(app, fr, async () => {
      await setClock('2020-01-14T23:00:30Z');
      await app.runJob(CHECKPOINT_JOB);
    });
    expect((await fr.get('/checkpoints')).body.items).toMatchObject([{ requests: 1 }]);
    expect(await faultsIn(app, [await download(fr)])).toEqual([]);
  });

  test('a checkpoint from the future is no evidence against what is recorded today', async () => {
    const { app, fr, lodgeAt } = await openRegister();
    await lodgeAt(new Date(Date.now() + 30 * 86_400_000));
    await app.runJob(CHECKPOINT_JOB);
    await lodgeAt(new Date());
    const report = await verifyDatabase(app, [await download(fr)]);
    expect(report.toString()).toMatch(/the clock ran ahead.*All is well/s);
  });

  test('a clock put back excuses a stored checkpoint, but never one that was kept', async () => {
    const { app, fr, lodgeAt } = await openRegister();
    await lodgeAt('2020-03-31T09:00:00Z');
    await app.runJob(CHECKPOINT_JOB);
    const file = await download(fr);
    await lodgeAt('2020-02-15T09:00:00Z');
    await app.runJob(CHECKPOINT_JOB);
    const report = await verifyDatabase(app, [await download(fr)]);
    expect(report.toString()).toMatch(/checkpoint 1 .* put back.*All is well/s);
    expect(await faultsIn(app, [file])).toEqual([
      expect.stringMatching(/^FR-2020-000002: event 1 .* checkpoint 1 of 2020-03-31/),
    ]);
  });

  test('an act on the agreement cannot be older than one that it follows', async () => {
    const { app, frAdmin, setClock } = await openRegister();
    await setClock('2020-03-31T09:00:00Z');
    await frAdmin.post('/agreement/revisions', { effectiveFrom: '2020-06-01' });
    await setClock('2020-02-15T09:00:00Z');
    await frAdmin.post('/agreement/withdrawals');
    expect(await faultsIn(app)).toEqual([
      expect.stringMatching(/^the agreement: act 2 .* before act 1/),
    ]);
  });
});
