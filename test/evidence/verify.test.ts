import { createPublicKey, hash, verify } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { AgreementAct } from '../../src/modules/agreement/history/agreement-act.entity';
import { digestOfAct } from '../../src/modules/agreement/history/chain';
import { CHECKPOINT_JOB } from '../../src/modules/evidence/checkpoints/checkpoint.job';
import { CheckpointsService } from '../../src/modules/evidence/checkpoints/checkpoints.service';
import { signingKey, signingKeyPath } from '../../src/platform/keys/signing-key';
import { Report } from '../../src/modules/evidence/verification/report';
import { verifyArchive } from '../../src/modules/evidence/verification/verify-archive';
import { digestOf } from '../../src/modules/requests/history/digest';
import { DossiersRepository } from '../../src/modules/requests/storage/dossiers.repository';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { connect } from '../../src/platform/database/connect';
import type { Database } from '../../src/platform/database/database';
import { appliedMigrations, migrationsOn } from '../../src/platform/database/migrate';
import { Settings } from '../../src/platform/settings/settings';
import { sampleStation } from '../stations/sample-station';
import { runCli } from '../support/cli';
import { createDatabase } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import { openStage, type Stage } from './stage';
import { signCheckpoint, verifyDatabase } from '../support/verify';

let s: Stage;
let reference: string;
let id: string;
let checkpointFile: string;
let archive: Buffer;
let folder: string;

function saved(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Acts 1 and 2 revise the terms from 15 January, 3 and 4 are on an arrangement, 5 gives notice. */
async function actOnAgreement() {
  const proposal = { effectiveFrom: '2027-01-15', responseDays: 45, reason: 'Études' };
  const revision = await s.post(s.frAdmin, '/agreement/revisions', proposal);
  await s.post(s.esAdmin, `/agreement/revisions/${revision.id}/accept`);
  const arrangement = await s.post(s.fr, '/arrangements', {
    title: 'Txingudi',
    frenchOperator: 'Adour Mobile',
    spanishOperator: 'Ebro Móvil',
    fromMhz: 2125.3,
    toMhz: 2140,
    startsOn: '2027-01-01',
    attachments: [await s.upload('accord.pdf', 'Signé')],
  });
  await s.post(s.fr, `/arrangements/${arrangement.id}/approve`);
  await s.post(s.esAdmin, '/agreement/withdrawals');
}

beforeAll(async () => {
  s = await openStage();
  folder = scratchFolder();
  await s.app.runJob(CHECKPOINT_JOB);
  await s.lodge({ name: 'Bystander' });
  reference = await s.lodge({}, { attachments: [await s.upload('../étude 1.pdf', 'Étude')] });
  await actOnAgreement();
  await Promise.all([1, 2, 3].map(() => s.app.runJob(CHECKPOINT_JOB)));
  await s.on('2027-01-15');
  await s.act(s.es, reference, 'questions', { text: 'Altura?' });
  const { extensions } = await s.act(s.es, reference, 'extensions', {
    days: 10,
    reason: 'Estudio',
  });
  await s.act(s.fr, reference, `extensions/${extensions[0].id}/accept`);
  await s.act(s.es, reference, 'response', { outcome: 'agreed' });
  ({ id } = await s.act(s.es, reference, 'comments', { text: 'Gracias' }));
  await s.app.runJob(CHECKPOINT_JOB);
  await s.app.runJob(CHECKPOINT_JOB);
  checkpointFile = saved('checkpoint.jsonl', (await s.es.get('/checkpoints/latest')).bytes);
  archive = (await s.es.get(`/requests/${reference}/archive`)).bytes;
});
afterAll(() => s.app.close());

type Tampering = string | ((tx: Database) => Promise<unknown>);

/** What `verify` finds after the tampering, which is then rolled back. `$ID` is the request's id. */
async function faultsAfter(tamperings: Tampering[], files: string[] = []) {
  const report = new Report();
  const undo = new Error('undo');
  const attempt = s.app.database.transaction(async (tx) => {
    for (const table of [
      'events',
      'requests',
      'agreement_acts',
      'checkpoints',
      'checkpoint_heads',
    ]) {
      await tx.query(`ALTER TABLE ${table} DISABLE TRIGGER append_only`);
    }
    for (const step of tamperings) {
      await (typeof step === 'string' ? tx.query(step.replaceAll('$ID', `'${id}'`)) : step(tx));
    }
    await verifyDatabase(s.app, files, report);
    throw undo;
  });
  await expect(attempt).rejects.toBe(undo);
  return [...report.faults].join('\n');
}

/** What a host can do: change the last event, then make its digest and the rows agree. */
async function rewriteLastEvent(tx: Database) {
  await tx.query(
    `UPDATE events SET data = '{"text":"No"}' WHERE request_id = $1 AND sequence = 6`,
    [id],
  );
  const { events, head } = (await s.app.get(DossiersRepository).load([id]))[0]!;
  for (const table of ['events', 'request_states']) {
    await tx.query(`UPDATE ${table} SET digest = $2 WHERE request_id = $1 AND sequence = 6`, [
      id,
      digestOf(head, events.at(-2)!.digest),
    ]);
  }
}

describe('checkpoints', () => {
  test('one is signed a day from the first request on, and lists only the chains that moved', async () => {
    const { items } = (await s.fr.get('/checkpoints')).body;
    expect(items).toMatchObject([
      { number: 2, day: '2027-01-15', requests: 2, heads: 1 },
      { number: 1, day: '2027-01-14', requests: 2, heads: 2 },
    ]);
    const { nextCursor } = (await s.fr.get('/checkpoints?limit=1')).body;
    expect((await s.fr.get(`/checkpoints?cursor=${nextCursor}`)).body.items).toEqual([items[1]]);
    expect((await s.fr.get('/checkpoints/3')).status).toBe(404);
    expect((await s.frOperator.get('/checkpoints/1')).status).toBe(403);
  });

  test('one that was signed under a clock that ran ahead does not hold up the next', async () => {
    const { app, frAdmin, post, on } = await openStage();
    try {
      await on('2037-01-14');
      await post(frAdmin, '/agreement/revisions', { effectiveFrom: '2037-02-01' });
      await app.runJob(CHECKPOINT_JOB);
      await on('2027-01-14');
      await app.runJob(CHECKPOINT_JOB);
      await app.runJob(CHECKPOINT_JOB);
      expect((await frAdmin.get('/checkpoints')).body.items).toMatchObject([
        { number: 2, day: '2027-01-14' },
        { number: 1, day: '2037-01-14' },
      ]);
      expect((await verifyDatabase(app)).faults.size).toBe(0);
    } finally {
      await app.close();
    }
  });

  test('the signature can be checked as the manual says, and the key is in a private file', () => {
    const { signature, ...statement } = JSON.parse(
      readFileSync(checkpointFile, 'utf8').split('\n')[0]!,
    );
    const path = signingKeyPath(s.app.app.get(Settings));
    const signed = Buffer.from(JSON.stringify(statement, Object.keys(statement).sort()));
    expect(
      verify(
        null,
        signed,
        createPublicKey(readFileSync(path)),
        Buffer.from(signature, 'base64url'),
      ),
    ).toBe(true);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test('instances that start together make one key, and a file that is no key is named', async () => {
    const settings = { signingKeyFile: join(folder, 'keys', 'key.pem') } as Settings;
    const keys = await Promise.all([1, 2, 3].map(() => signingKey(settings)));
    expect(keys.every((key) => key.equals(keys[0]!))).toBe(true);
    await expect(signingKey({ signingKeyFile: checkpointFile } as Settings)).rejects.toThrow(
      '--signing-key-file',
    );
  });

  test('a mail carries the same file as the download while that is small', async () => {
    expect((await s.app.get(CheckpointsService).enclosure(2)).body.toString()).toBe(
      readFileSync(checkpointFile, 'utf8'),
    );
  });
});

describe('the database', () => {
  test('passes untouched', async () => {
    expect(await faultsAfter([], [checkpointFile])).toBe('');
  });

  const event = (sequence: number) => `WHERE request_id = $ID AND sequence = ${sequence}`;
  test.each([
    [
      'a changed text',
      `UPDATE events SET data = jsonb_set(data, '{text}', '"Altura!"') ${event(2)}`,
      'event 2',
    ],
    [
      'a changed instant',
      `UPDATE events SET recorded_at = recorded_at + '1 ms' ${event(3)}`,
      'event 3',
    ],
    ['an unknown format', `UPDATE events SET version = 9 ${event(3)}`, 'event 3'],
    [
      'a gutted lodging',
      `UPDATE events SET data = 'null', attachments = '7' ${event(1)}`,
      'event 1',
    ],
    ['a removed event', `DELETE FROM events ${event(2)}`, 'event 2 has been removed'],
    ['a removed last event', `DELETE FROM events ${event(6)}`, 'event 6 has been removed'],
    ['an emptied history', 'DELETE FROM events WHERE request_id = $ID', 'all its events'],
    [
      'reordered events',
      `UPDATE events SET sequence = 9 ${event(2)}; UPDATE events SET sequence = 2 ${event(3)}; UPDATE events SET sequence = 3 ${event(9)}`,
      'reordered',
    ],
    [
      'an edited station',
      `UPDATE requests SET station = jsonb_set(station, '{erpDbw}', '40') WHERE id = $ID`,
      'requests holds',
    ],
    [
      'an edited reference',
      `UPDATE requests SET reference = 'FR-2027-999999' WHERE id = $ID`,
      'requests holds',
    ],
    [
      'an edited status',
      `UPDATE request_states SET recorded_status = 'refused' WHERE request_id = $ID`,
      'request_states',
    ],
    [
      'an edited deadline',
      'UPDATE deadlines SET last_day = last_day + 1 WHERE request_id = $ID',
      'deadlines',
    ],
    ['a removed extension', 'DELETE FROM extensions WHERE request_id = $ID', 'extensions'],
    ['an edited question', `UPDATE questions SET text = 'x' WHERE request_id = $ID`, 'questions'],
    ['changed bytes', `UPDATE attachments SET content = 'Etudes'`, 'attachment'],
    [
      'changed bytes and digest',
      `UPDATE attachments SET content = 'Etudes', sha256 = encode(sha256('Etudes'), 'hex')`,
      'attachment',
    ],
  ])('%s names the request and no other', async (_, tampering, words) => {
    const faults = await faultsAfter(tampering.split('; '));
    expect(faults).toMatch(new RegExp(`${reference}: .*${words}`));
    expect(faults).not.toContain('FR-2027-000001');
  });

  test('a request removed whole is named by the checkpoints', async () => {
    const tables = [
      'screenings',
      'events',
      'questions',
      'extensions',
      'deadlines',
      'request_states',
    ];
    const removal = [
      ...tables.map((table) => `DELETE FROM ${table} WHERE request_id = $ID`),
      'DELETE FROM requests WHERE id = $ID',
    ];
    expect(await faultsAfter(removal)).toContain(`${reference}: the request has been removed`);
  });

  test('a history rewritten with fresh digests is named by the checkpoints', async () => {
    expect(await faultsAfter([rewriteLastEvent])).toBe(
      `${reference}: its history up to event 6 has been rewritten since checkpoint 2 of 2027-01-15.`,
    );
  });

  test('a host that also signs the checkpoint again is caught by the file, and only by it', async () => {
    const forgery: Tampering[] = [
      rewriteLastEvent,
      'DELETE FROM checkpoints WHERE number = 2',
      'DELETE FROM checkpoint_heads WHERE checkpoint = 2',
      () => signCheckpoint(s.app),
    ];
    expect(await faultsAfter(forgery)).toBe('');
    expect(await faultsAfter(forgery, [checkpointFile])).toMatch(
      new RegExp(`holds another in its place.*${reference}: .*rewritten`, 's'),
    );
  });

  test.each([
    ['UPDATE checkpoints SET requests = 1 WHERE number = 1', 'signature does not match'],
    ['DELETE FROM checkpoints WHERE number = 1', 'before it has been changed or removed'],
    ['DELETE FROM checkpoints WHERE number = 2', 'checkpoint 2: it has been removed'],
    ['DELETE FROM checkpoint_heads WHERE checkpoint = 2', 'not the one that was signed'],
  ])('%s is found', async (tampering, words) => {
    expect(await faultsAfter([tampering])).toContain(words);
  });

  test('a checkpoint file survives a mail program, but no change', async () => {
    const text = readFileSync(checkpointFile, 'utf8');
    const check = (content: string) => faultsAfter([], [saved('other.jsonl', content)]);
    expect(await check(`\ufeff${text.replaceAll('\n', '\r\n')}`)).toBe('');
    expect(await check(text.split('\n')[0]!)).toBe('');
    expect(await check(text.replace('2027-01-14', '2027-01-13'))).toContain('signature');
    expect(await check(text.replace(/\[.*\n/, ''))).toContain('not the one that was signed');
    expect(await check(text.slice(0, -9))).toContain('is not part of a checkpoint');
    expect(await check('')).toContain('empty');
  });
});

describe('the agreement itself', () => {
  test.each([
    [
      `UPDATE agreement_acts SET data = jsonb_set(data, '{terms,responseDays}', '5') WHERE sequence = 1`,
      'act 1 .* changed',
    ],
    [`UPDATE agreement_acts SET administration = 'FR' WHERE sequence = 2`, 'act 2 .* changed'],
    [`UPDATE agreement_acts SET actor_name = 'Other' WHERE sequence = 2`, 'act 2 .* changed'],
    ['UPDATE agreement_acts SET reason = NULL', 'act 1 .* changed'],
    ['UPDATE agreement_acts SET version = 9 WHERE sequence = 3', 'act 3 .* changed'],
    ['DELETE FROM agreement_acts WHERE sequence = 2', 'act 2 has been removed'],
    ['UPDATE revisions SET response_days = 5', 'the revision .* does not follow'],
    [`UPDATE revisions SET status = 'declined'`, 'the revision .* does not follow'],
    ['UPDATE revisions SET position = 9', 'the revision .* does not follow'],
    [
      `INSERT INTO revisions VALUES (gen_random_uuid(), 9, 'FR', '2027-01-14', '2027-02-01', 1, 1, false, '[]', 'accepted', '2027-01-14')`,
      'the revision .* does not follow',
    ],
    ['UPDATE withdrawal_notices SET ends_on = ends_on + 1', 'the notice .* does not follow'],
    [
      `UPDATE arrangements SET approved_by_spain_on = '2027-01-14'`,
      'the arrangement .* does not follow',
    ],
    [
      'ALTER TABLE agreement_acts DROP CONSTRAINT agreement_acts_notice_id_fkey; DELETE FROM withdrawal_notices',
      'the notice .* has been removed',
    ],
    [`DELETE FROM attachments WHERE filename = 'accord.pdf'`, 'the attachment accord.pdf of act 3'],
    [
      'DELETE FROM agreement_acts WHERE sequence = 5; DELETE FROM withdrawal_notices',
      'act 5 has been removed since checkpoint 1',
    ],
  ])('%s is the one fault found', async (tampering, words) => {
    expect(await faultsAfter(tampering.split('; '))).toMatch(
      new RegExp(`^the agreement: ${words}.*$`),
    );
  });

  async function workDigestsOut({ manager }: Database) {
    let digest: string | null = null;
    for (const act of await manager.find(AgreementAct, { order: { sequence: 'ASC' } })) {
      digest = digestOfAct(act, digest);
      await manager.update(AgreementAct, act.sequence, { digest });
    }
  }

  test('a revision rewritten with fresh digests is found by a checkpoint, stored or kept', async () => {
    const forgery = [
      `UPDATE agreement_acts SET data = jsonb_set(data, '{terms,responseDays}', '5') WHERE sequence = 1`,
      'UPDATE revisions SET response_days = 5',
      workDigestsOut,
    ];
    const fault =
      'the agreement: its history up to act 5 has been rewritten since checkpoint 1 of 2027-01-14.';
    expect(await faultsAfter(forgery)).toBe(fault);
    const thorough = [...forgery, 'DELETE FROM checkpoints', 'DELETE FROM checkpoint_heads'];
    expect(await faultsAfter(thorough)).toBe('');
    expect(await faultsAfter(thorough, [checkpointFile])).toContain(fault);
  });

  test('an act emptied under fresh digests is named, and the check goes on', async () => {
    expect(await faultsAfter(['UPDATE agreement_acts SET data = NULL', workDigestsOut])).toMatch(
      /act 1 is no act on the agreement.*rewritten/s,
    );
  });

  test.each([
    ['response_days = 5', 'response_days = 45'],
    [`status = 'declined'`, `status = 'accepted'`],
  ])(
    'a request lodged while a revision had %s is named, though the row was put back',
    async (edit, undo) => {
      const lodge = () =>
        s.app.get(LodgingService).lodge(s.fr.caller, [{ station: sampleStation }]);
      expect(await faultsAfter([lodge])).toBe('');
      expect(
        await faultsAfter([`UPDATE revisions SET ${edit}`, lodge, `UPDATE revisions SET ${undo}`]),
      ).toMatch(/^FR-2027-\d+: its terms are not those that were in force when it was lodged\.$/);
    },
  );

  test('the digest of an act can be worked out as the manual says', async () => {
    const [first, act] = await s.app.database.query<Record<string, unknown>>(
      'SELECT * FROM agreement_acts ORDER BY sequence',
    );
    const encoded = JSON.stringify({
      actor: { administration: 'ES', name: 'ES admin', userId: s.esAdmin.caller.userId },
      administration: 'ES',
      arrangementId: null,
      attachments: [],
      data: null,
      noticeId: null,
      occurredOn: '2027-01-14',
      previous: first.digest,
      reason: null,
      recordedAt: act.recorded_at,
      revisionId: first.revision_id,
      sequence: 2,
      type: 'revision-accepted',
      version: 1,
    });
    expect(hash('sha256', encoded)).toBe(act.digest);
  });
});

describe('an archive', () => {
  async function faultsOf(bytes: Uint8Array) {
    const report = new Report();
    await verifyArchive(saved('other.zip', bytes), [checkpointFile], report);
    return [...report.faults].join('\n');
  }

  test('holds the events, the certificate, the letters and the attachments, for the Administrations only', async () => {
    expect(Object.keys(unzipSync(archive))).toEqual([
      'README.txt',
      'events.json',
      'form.txt',
      `sandbox-certificate-${reference}.pdf`,
      'letters/1-lodged.pdf',
      'letters/2-question-asked.pdf',
      'letters/3-extension-proposed.pdf',
      'letters/4-extension-accepted.pdf',
      'letters/5-responded.pdf',
      expect.stringMatching(/^attachments\/[\w-]{37}[^/]*etude_1\.pdf$/),
      'manifest.json',
    ]);
    expect(await faultsOf(archive)).toBe('');
    expect((await s.frOperator.get(`/requests/${reference}/archive`)).status).toBe(403);
  });

  test('fails when any file is changed, removed or added', async () => {
    const files = unzipSync(archive);
    for (const [path, content] of Object.entries(files)) {
      const { [path]: _, ...others } = files;
      const changed = content.map((byte, at) => (at === content.length >> 1 ? byte ^ 1 : byte));
      expect(await faultsOf(zipSync({ ...files, [path]: changed }))).not.toBe('');
      expect(await faultsOf(zipSync(others))).not.toBe('');
    }
    expect(await faultsOf(zipSync({ ...files, 'more.txt': new Uint8Array(1) }))).toBe(
      `${reference}: more.txt has been added.`,
    );
    expect(await faultsOf(archive.subarray(0, 500))).toContain('damaged');
  });
});

describe('the command', () => {
  test('checks an archive with no database, and refuses a key that was not named', async () => {
    const path = saved('request.zip', archive);
    const [{ keyFingerprint }] = (await s.fr.get('/checkpoints')).body.items;
    const good = await runCli(['verify', path, checkpointFile, '--key', keyFingerprint]);
    expect(good).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('confirm 6 of its 6 events'),
    });
    expect((await runCli(['verify', path, '--key', '0'.repeat(32)])).code).toBe(1);
  });

  test('leaves the database of an earlier release as it is, and refuses that of a later one', async () => {
    const databaseUrl = await createDatabase({ empty: true });
    const { database, close } = await connect({ databaseUrl, dataDir: '', poolSize: 2 });
    try {
      await database.transaction(async (tx) => {
        const executor = migrationsOn(tx);
        await executor.executeMigration((await executor.getPendingMigrations())[0]);
      });
      const refusal = (text: string) => ({ code: 1, stderr: expect.stringContaining(text) });
      expect(await runCli(['verify'], { databaseUrl })).toMatchObject(refusal('is older than'));
      expect(await appliedMigrations(database)).toHaveLength(1);

      await database.query("INSERT INTO migrations (timestamp, name) VALUES (9, 'Later9')");
      expect(await runCli(['verify'], { databaseUrl })).toMatchObject(refusal('is newer than'));
    } finally {
      await close();
    }
  });

  test('exits 0 on a sound database, and 1 with the reference once a character is changed', async () => {
    const run = () =>
      runCli(['verify', '--checkpoint', checkpointFile], { databaseUrl: s.app.databaseUrl });
    expect(await run()).toMatchObject({ code: 0, stdout: expect.stringContaining('All is well') });
    await s.app.database.query(`
      ALTER TABLE events DISABLE TRIGGER append_only;
      UPDATE events SET data = '{"text":"Gracies"}' WHERE type = 'commented'`);
    expect(await run()).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`${reference}: event 6`),
    });
  });
});
