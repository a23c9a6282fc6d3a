import { generateKeyPairSync } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import MailComposer from 'nodemailer/lib/mail-composer';
import { addDays } from '../../src/domain/procedure/calendar';
import { CHECKPOINT_JOB } from '../../src/modules/evidence/checkpoints/checkpoint.job';
import { signed } from '../../src/modules/evidence/signing/signature';
import { SIGNED_FILE_NAME } from '../../src/modules/evidence/signing/signed-file';
import { signingKey, signingKeyPath } from '../../src/platform/keys/signing-key';
import { Report } from '../../src/modules/evidence/verification/report';
import {
  signedActFaults,
  signedFaults,
  intactFile,
} from '../../src/modules/evidence/verification/signed-faults';
import { VerificationRepository } from '../../src/modules/evidence/verification/verification.repository';
import { verifyArchive } from '../../src/modules/evidence/verification/verify-archive';
import { describeInBrowser } from '../browser/support/browser';
import { checkPage } from '../browser/support/check-page';
import { report } from '../correspondence/mails';
import { pdfText } from '../evidence/pdf-text';
import { MAILBOXES } from '../notices/office';
import type { ReceivedMail } from '../notices/smtp-server';
import { runCli } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { verifyDatabase } from '../support/verify';
import {
  type Border,
  type Installation,
  install,
  newStation,
  twoInstallations,
} from './installations';

let border: Border;
let fr: Installation;
let es: Installation;
let today = '2027-01-14';

beforeAll(async () => {
  border = await twoInstallations();
  ({ fr, es } = border);
  await border.exchange();
});
afterAll(() => border.close());

const wait = (days: number) => border.moveTo((today = addDays(today, days)));
const fileOf = ({ attachments }: ReceivedMail) =>
  JSON.parse(attachments.at(-1)!.content.toString());
const waiting = async ({ read }: Installation) =>
  (await read('/correspondence?status=waiting')).items;
const eventsOf = async ({ read }: Installation, { id }) =>
  (await read(`/requests/${id}/events`)).items;
const both = (reference: string) => Promise.all([fr.request(reference), es.request(reference)]);
const refusal = { outcome: 'refused', text: 'Interference at Irun' };

async function lodged(fields = {}) {
  const { reference } = await fr.act('/requests', { station: newStation(), ...fields });
  await border.exchange();
  const [ours, theirs] = await both(reference);
  return { reference, ours: `/requests/${ours.id}`, theirs: `/requests/${theirs.id}` };
}

/** The same mail, with other enclosures or another Message-ID. */
async function altered(
  mail: ReceivedMail,
  { attachments = mail.attachments, messageId = mail.messageId },
) {
  const { subject, text } = mail;
  const from = mail.to[0] === MAILBOXES.ES ? MAILBOXES.FR : MAILBOXES.ES;
  const files = attachments.map(({ filename, content }) => ({
    filename,
    content,
    contentTransferEncoding: 'base64',
  }));
  const composer = new MailComposer({
    from,
    subject,
    text,
    messageId,
    attachments: files,
  } as never);
  return { source: await composer.compile().build() };
}

function withFile(mail: ReceivedMail, file: object) {
  const content = Buffer.from(JSON.stringify(file));
  return altered(mail, {
    attachments: [...mail.attachments.slice(0, -1), { ...mail.attachments.at(-1)!, content }],
  });
}

async function emptyTray(installation: Installation) {
  for (const { id } of await waiting(installation))
    await installation.act(`/correspondence/${id}/dismiss`, { reason: 'Seen.' });
}

describe('a batch', () => {
  let references: string[];
  let operator;

  test('is lodged on the other side from one letter, with nothing retyped', async () => {
    operator = await fr.app.addUser({ role: 'operator', operator: 'Adour Mobile', language: 'en' });
    const { dossiers } = await fr.lodgeBatch(4, 'Adour Mobile');
    references = dossiers.map(({ particulars }) => particulars.reference);
    const [letter, receipt, ...more] = await border.exchange();
    expect(more).toEqual([]);
    expect(fileOf(letter)).toMatchObject({
      format: 'bidasoa-letter/1',
      sandbox: true,
      from: { side: 'FR', key: await fr.key() },
      to: { side: 'ES', key: await es.key() },
    });
    expect(fileOf(receipt).requests).toHaveLength(4);

    const [ours, theirs] = await both(references[0]);
    expect(theirs).toMatchObject({
      station: ours.station,
      deadline: ours.deadline,
      recordedOnBehalf: false,
      warnings: ours.warnings,
    });
    expect(ours.peer).toMatchObject({ standing: { lastDay: '2027-02-13' }, differences: [] });
    expect(await es.read(`/batches/${theirs.batchId}`)).toMatchObject({ size: 4 });
    const [lodging] = await eventsOf(es, theirs);
    expect(lodging).toMatchObject({
      onBehalfOf: null,
      signed: { by: 'FR', key: await fr.key() },
      strikable: false,
    });

    await es.take(letter);
    await es.take(await altered(letter, {}));
    expect((await es.read('/requests')).items).toHaveLength(4);
    expect(await border.exchange()).toEqual([]);
  });

  test('is refused in part, and nobody can strike the signed refusal out', async () => {
    await wait(10);
    const theirs = await Promise.all(references.slice(0, 2).map(es.request));
    await es.act('/bulk/response', { requests: theirs.map(({ id }) => id), ...refusal });
    await border.exchange();
    const ours = await fr.request(references[0]);
    expect(ours).toMatchObject({ status: 'refused', outcome: { text: refusal.text, on: today } });
    const { sequence } = (await eventsOf(fr, ours)).find(({ type }) => type === 'responded');
    const struck = await fr.officer.post(`/requests/${ours.id}/events/${sequence}/strike-out`, {
      reason: 'No.',
    });
    expect(struck).toMatchObject({ status: 409, body: { code: 'signed-act' } });
    const text = pdfText((await fr.officer.get(`/requests/${ours.id}/certificate`)).bytes);
    expect(text).toMatch(/Signé\s+par\s+l’Administration\s+espagnole/);
    expect(text).not.toMatch(/pour\s+le\s+compte/);
  });

  test('is deemed positive on both sides, except where a refusal made in time comes late', async () => {
    await wait(21);
    await fr.act('/bulk/reminder', { requests: references.slice(2) });
    await border.exchange();
    await wait(30);
    await border.exchange();
    await es.act(`/requests/${(await es.request(references[3])).id}/response`, refusal);
    const [late] = await es.send();
    await wait(1);
    await fr.app.runJob(CHECKPOINT_JOB);
    await border.exchange();
    const cleared = {
      status: 'deemed-positive',
      clearance: 'cleared',
      outcome: { on: '2027-03-17' },
    };
    expect(await both(references[2])).toMatchObject([cleared, cleared]);
    expect(await fr.request(references[3])).toMatchObject(cleared);

    await fr.take(late);
    await border.exchange();
    const [ours, theirs] = await both(references[3]);
    expect(ours).toMatchObject({
      status: 'deemed-positive',
      clearance: 'held',
      holds: [{ code: 'disputed' }],
    });
    for (const { warnings } of [ours, theirs])
      expect(warnings).toContainEqual(expect.objectContaining({ code: 'registers-differ' }));
    for (const filter of ['clearance=held', 'difference=outcome'])
      expect((await fr.read(`/requests?${filter}`)).items).toMatchObject([{ id: ours.id }]);
    expect((await fr.read('/assignments')).items).toMatchObject([{ reference: references[2] }]);
    expect(fr.smtp.to(operator.caller.email).at(-1)!.subject).toMatch(/URGENT/);
    expect(JSON.stringify((await operator.get(`/requests/${ours.id}/events`)).body)).not.toContain(
      'Irun',
    );
  });

  test('leaves no mail waiting for an officer, and the other side keeps the checkpoint', async () => {
    expect([await waiting(fr), await waiting(es)]).toEqual([[], []]);
    const { peer } = await es.read('/peer');
    expect(peer).toMatchObject({ side: 'FR', key: await fr.key(), differing: 1 });
    const kept = await es.officer.get(`/peer/checkpoints/${peer.checkpoints[0].sha256}`);
    expect(kept.bytes).toEqual((await fr.officer.get('/checkpoints/latest')).bytes);
  });

  describeInBrowser('on the pages', (browser) => {
    test('leads from the home page to the difference, and to who signed what', async () => {
      const page = await browser.open(fr.app, { as: fr.officer, path: '/' });
      await page.getByText('The two registers differ on 1 request.').getByRole('link').click();
      await page
        .getByRole('link', { name: /Site 4/ })
        .first()
        .click();
      await page.getByText('The two registers do not hold the same status').waitFor();
      await page.getByText('Signed by SETSI').first().waitFor();
      await checkPage(page, 'peer-request');
      const keys = await browser.open(es.app, { as: es.officer, path: '/checkpoints' });
      await keys
        .getByText(await fr.key())
        .first()
        .waitFor();
    });
  });

  test('has an archive that proves, by the other side’s key, when the reminder arrived', async () => {
    const path = join(scratchFolder(), 'archive.zip');
    const { bytes } = await fr.officer.get(`/requests/${references[2]}/archive`);
    writeFileSync(path, bytes);
    const report = new Report();
    await verifyArchive(path, [], report);
    expect([...report.faults]).toEqual([]);
    expect(report.notes.join('\n')).toMatch(
      new RegExp(
        `ES .key ${await es.key()}, a sandbox. signed that it received event \\d+ \\(reminder-sent\\) on 2027-02-14`,
      ),
    );

    // The host can work its own digests and signature out again, but not the other side's.
    const files = unzipSync(bytes);
    const events = JSON.parse(Buffer.from(files['events.json']).toString());
    const signedFiles = new Map(
      events
        .flatMap(({ attachments }) => attachments)
        .map(({ id, sha256 }) => [
          sha256,
          intactFile(files[`attachments/${id}-${SIGNED_FILE_NAME}`]),
        ]),
    );
    const receipt = events.findLast(({ data }) => data.received?.length > 0);
    receipt.data.received[0].on = '2027-02-13';
    expect(signedFaults(events, signedFiles as never)).toEqual([
      `event ${receipt.sequence} (receipt) is not what the other side signed.`,
    ]);
  });

  test('tells everybody that a confirmation against a signed refusal has settled nothing', async () => {
    const { id } = await fr.request(references[3]);
    await fr.act(`/requests/${id}/confirmation`, { reason: 'Reçue trop tard' });
    await border.exchange();
    expect(fr.smtp.to(operator.caller.email).at(-1)!.text.replace(/\s+/g, ' ')).toMatch(
      /still differ.*refused/,
    );
    expect(pdfText((await operator.get(`/requests/${id}/certificate`)).bytes)).toMatch(
      /désaccord\s+demeure/,
    );
    const told = JSON.stringify(await es.read('/inbox'));
    expect(told).toMatch(/still differ|discrepancia persiste/);
    expect(told).not.toMatch(/agree again|vuelven a coincidir/);
  });
});

test('a replacement brings the request that it replaces, if that letter was lost', async () => {
  const first = await fr.act('/requests', { station: newStation() });
  await fr.send();
  await fr.act(`/requests/${first.id}/withdrawal`, { reason: 'Wrong tilt' });
  await fr.send();
  const second = await fr.act('/requests', { station: newStation(), replaces: first.id });
  await border.exchange();
  const earlier = await es.request(first.reference);
  expect(earlier.status).toBe('withdrawn');
  expect(await es.request(second.reference)).toMatchObject({
    replaces: { id: earlier.id },
    peer: { differences: [] },
  });
});

test('a letter with no receipt in three days is shown, and is sent again', async () => {
  const { reference } = await fr.act('/requests', { station: newStation() });
  await fr.send();
  await wait(4);
  expect(await fr.request(reference)).toMatchObject({
    holds: [],
    peer: { differences: [{ code: 'no-receipt' }] },
  });
  for (const mail of await fr.send()) await es.take(mail);
  expect(await es.request(reference)).toMatchObject({
    peer: { differences: [{ code: 'no-receipt' }] },
  });
  await border.exchange();
  expect(await both(reference)).toMatchObject(Array(2).fill({ peer: { differences: [] } }));
});

test('a letter that bounced counts on both sides from the day on which its repeat arrives', async () => {
  const { reference } = await fr.act('/requests', { station: newStation() });
  const [letter] = await fr.send();
  await fr.take({ source: report('failed', letter.messageId) });
  expect((await fr.request(reference)).holds).toMatchObject([{ code: 'not-dispatched' }]);
  await wait(4);
  await border.exchange();
  const counted = {
    holds: [],
    peer: { differences: [], standing: { lastDay: addDays(today, 30) } },
  };
  expect(await both(reference)).toMatchObject([counted, counted]);
  expect((await fr.officer.get(`/requests/${reference}/archive`)).status).toBe(200);
});

test('conditions whose attachment was changed on the way clear nothing until the true file comes', async () => {
  const { reference, theirs } = await lodged();
  const upload = await es.officer.post('/attachments?filename=limits.txt', Buffer.from('20 dBW'));
  const body = {
    outcome: 'agreed-with-conditions',
    text: 'See the file',
    attachments: [{ id: upload.body.id }],
  };
  await es.act(`${theirs}/response`, body);
  const [letter] = await es.send();
  const attachments = letter.attachments.map((file) =>
    file.filename === 'limits.txt' ? { ...file, content: Buffer.from('30 dBW') } : file,
  );
  expect(await fr.take(await altered(letter, { attachments }))).toMatchObject({
    status: 'waiting',
    warning: 'enclosure-differs',
  });
  expect(await fr.request(reference)).toMatchObject({ clearance: 'held', attachments: [] });
  expect(
    (await fr.read(`/requests?clearance=cleared-with-conditions&q=${reference}`)).items,
  ).toEqual([]);
  await fr.take(letter);
  expect((await fr.request(reference)).clearance).toBe('cleared-with-conditions');
  await emptyTray(fr);
  await border.exchange();
});

describe('a request that was retyped from the PDF', () => {
  async function retyped(change: object, withReference: boolean) {
    const { reference, station } = await fr.act('/requests', { station: newStation() });
    const [letter] = await fr.send();
    const theirReference = withReference ? reference : undefined;
    const copy = await es.act('/requests', {
      station: { ...station, ...change },
      onBehalfOf: 'FR',
      theirReference,
    });
    await es.act(`/requests/${copy.id}/response`, { outcome: 'agreed' });
    await es.take(letter);
    await border.exchange();
    return Promise.all([fr.request(reference), es.read(`/requests/${copy.id}`)]);
  }

  test('is recognised even without its reference, and is not lodged twice', async () => {
    const agreed = { clearance: 'cleared', recordedOnBehalf: false, peer: { differences: [] } };
    const [ours, theirs] = await retyped({}, false);
    expect([ours, theirs]).toMatchObject([agreed, agreed]);
    expect(await es.request(ours.reference)).toBeUndefined();
  });

  test('gives no agreement to the real station if it was mistyped', async () => {
    const [ours, theirs] = await retyped({ erpDbw: 3 }, true);
    expect(ours).toMatchObject({ status: 'awaiting-response', holds: [{ code: 'disputed' }] });
    expect(theirs).toMatchObject({ status: 'agreed', clearance: 'held' });
    for (const { peer } of [ours, theirs]) expect(peer.differences[0].code).toBe('station');
  });
});

describe('a mail waits in the tray with a warning', () => {
  let letter: ReceivedMail;
  let reference: string;
  let content;
  const resigned = async (change: object) =>
    withFile(letter, signed({ ...content, ...change }, await signingKey(fr.app.settings)));

  beforeAll(async () => {
    ({ reference } = await fr.act('/requests', { station: newStation() }));
    [letter] = await fr.send();
    const { signature, ...rest } = fileOf(letter);
    content = rest;
  });
  afterAll(() => emptyTray(es));

  test.each([
    [
      'bad-signature',
      () => withFile(letter, { ...fileOf(letter), madeAt: '2027-01-01T00:00:00.000Z' }),
    ],
    [
      'unknown-key',
      () => withFile(letter, signed(content, generateKeyPairSync('ed25519').privateKey)),
    ],
    ['other-addressee', () => resigned({ to: { side: 'ES', key: 'a'.repeat(32) } })],
    ['unusable-file', () => resigned({ format: 'bidasoa-letter/2' })],
    ['partly-recorded', () => resigned({ requests: [{ ...content.requests[0], acts: [] }] })],
    ['partly-recorded', () => resigned({ requests: [{ ...content.requests[0], station: {} }] })],
  ])('for %s, and records nothing', async (warning, make) => {
    expect(await es.take(await make())).toMatchObject({ status: 'waiting', warning });
    expect(await es.request(reference)).toBeUndefined();
  });

  test('if it speaks of a request that is unknown here, and holds only if it may answer one', async () => {
    const { theirs } = await lodged();
    await es.act(`${theirs}/response`, refusal);
    const [mail] = await es.send();
    const key = await signingKey(es.app.settings);
    const take = async (change: object) => {
      const { publicKey, signature, ...file } = fileOf(mail);
      const station = { ...file.requests[0].station, latitude: 42.9 };
      const requests = [
        { ...file.requests[0], yourReference: 'FR-2027-999999', station, ...change },
      ];
      return fr.take(await withFile(mail, signed({ ...file, requests }, key)));
    };
    const standing = {
      ...fileOf(mail).requests[0].standing,
      status: 'awaiting-response',
      lastDay: today,
    };
    expect(await take({ acts: [], standing })).toMatchObject({
      warning: 'partly-recorded',
      holding: [],
    });
    const answer = await take({});
    expect(answer).toMatchObject({ warning: 'partly-recorded', isHolding: true });
    await fr.take(mail);
    await border.exchange();
  });

  test('if it is played back to its own sender', async () => {
    const back = await fr.take(await altered(letter, { messageId: '<copy@es.example.org>' }));
    expect(back).toMatchObject({ status: 'waiting', warning: 'unknown-key' });
    await emptyTray(fr);
  });

  test('if it comes from a sandbox to a real register, even one with the right keys', async () => {
    const real = await install('ES', {
      sandbox: false,
      signingKeyFile: signingKeyPath(es.app.settings),
    });
    try {
      await real.trust(await fr.key());
      expect(await real.take(letter)).toMatchObject({ status: 'waiting', warning: 'from-sandbox' });
      expect((await real.read('/requests')).items).toEqual([]);
    } finally {
      await real.close();
    }
  });

  test('if somebody has forwarded it, though its acts count', async () => {
    const forwarded = await es.take(
      await altered(letter, { messageId: '<forwarded@fr.example.org>' }),
    );
    expect(forwarded).toMatchObject({ status: 'waiting', warning: 'passed-on' });
    expect(await es.request(reference)).toBeDefined();
    await border.exchange();
  });
});

test('a key is replaced from the command line, and what the old one signed stays', async () => {
  const { reference, theirs } = await lodged();
  const old = await es.key();
  const { dataDir } = es.app.settings;
  rmSync(signingKeyPath(es.app.settings));
  const { stdout } = await runCli(['key', '--data-dir', dataDir]);
  expect(stdout).toBe(`${await es.key()}\n`);

  await es.act(`${theirs}/response`, refusal);
  const [letter] = await es.send();
  expect(await fr.take(letter)).toMatchObject({ status: 'waiting', warning: 'unknown-key' });
  await fr.act(`/requests/${reference}/comments`, { text: 'Addressed to the old key' });
  for (const mail of await fr.send()) expect((await es.take(mail)).status).toBe('recorded');

  const set = await runCli(['administration', 'set', 'ES', '--key', stdout.trim()], {
    databaseUrl: fr.app.databaseUrl,
  });
  expect(set.stdout).toContain(stdout.trim());
  expect(await fr.take(letter)).toMatchObject({ status: 'recorded', warning: null });
  await border.exchange();
  const ours = await fr.request(reference);
  expect(ours.status).toBe('refused');
  const keys = (await eventsOf(fr, ours)).flatMap((event) => event.signed?.key ?? []);
  expect(new Set(keys)).toEqual(new Set([old, await es.key()]));
});

test('in a seeded run of bad mail, the two agree or both show the difference', async () => {
  let seed = Number(process.env.SEED ?? 17);
  const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const { dossiers } = await fr.lodgeBatch(6);
  const references = dossiers.map(({ particulars }) => particulars.reference);
  const post: { to: Installation; mail: ReceivedMail; due: number }[] = [];
  const lost = [];
  const refusalsHeard = new Set();
  const deliver = async ({ to, mail }) => {
    await to.take(mail);
    for (const { yourReference, standing } of fileOf(mail).requests)
      if (standing.status === 'refused') refusalsHeard.add(yourReference);
  };

  for (let round = 0; round < 6; round++) {
    const theirs = await es.request(references[round]);
    if (theirs)
      await es.officer.post(
        `/requests/${theirs.id}/response`,
        random(3) ? refusal : { outcome: 'agreed' },
      );
    if (round === 2)
      await fr.officer.post(`/requests/${references[random(6)]}/withdrawal`, { reason: 'Dropped' });
    await fr.officer.post('/bulk/reminder', { requests: references });
    for (const [from, to] of [
      [fr, es],
      [es, fr],
    ]) {
      for (const mail of await from.send()) {
        const copies = [0, 1, 1, 1, 2][random(5)];
        if (copies === 0) lost.push({ to, mail });
        for (let copy = 0; copy < copies; copy++) post.push({ to, mail, due: round + random(3) });
      }
    }
    for (const item of post.filter(({ due }) => due === round).reverse()) await deliver(item);
    const { items } = await fr.read('/requests?clearance=cleared,cleared-with-conditions');
    expect(
      items.filter(
        ({ reference }) => references.includes(reference) && refusalsHeard.has(reference),
      ),
    ).toEqual([]);
    await wait(16);
  }
  for (const item of post.filter(({ due }) => due >= 6)) await deliver(item);
  await border.exchange();
  await wait(100);
  await border.exchange();

  const expectAgreedOrShown = async (counts: (difference) => boolean) => {
    for (const reference of references) {
      const [ours, theirs] = await both(reference);
      const shown = ours.peer.differences.filter(counts);
      expect(shown).toEqual(theirs.peer.differences.filter(counts));
      if (ours.status === theirs.status) expect(ours.clearance).toBe(theirs.clearance);
      else {
        expect(shown).not.toEqual([]);
        expect(['held', 'not-cleared']).toEqual(
          expect.arrayContaining([ours.clearance, theirs.clearance]),
        );
      }
    }
  };
  // The word that a receipt has come is not repeated, so one side may still think it missing.
  await expectAgreedOrShown(({ code }) => code !== 'no-receipt');
  for (const item of lost) await deliver(item);
  await border.exchange();
  await expectAgreedOrShown(() => true);
});

describe('the agreement itself', () => {
  test('is revised on both sides, though the consent’s own mail is lost', async () => {
    const { id } = await fr.act('/agreement/revisions', { effectiveFrom: today, responseDays: 45 });
    await border.exchange();
    await es.act(`/agreement/revisions/${id}/accept`);
    await es.send();
    const { reference } = await es.act('/requests', { station: newStation({ country: 'ES' }) });
    await border.exchange();
    expect(await both(reference)).toMatchObject(
      Array(2).fill({ terms: { responseDays: 45 }, peer: { differences: [] } }),
    );
    const { revisions } = await fr.read('/agreement');
    expect(revisions[0].acts[1]).toMatchObject({ onBehalf: false, signedWith: await es.key() });
  });

  test('has proposals that cross shown to both', async () => {
    for (const { act } of [fr, es])
      await act('/agreement/revisions', { effectiveFrom: addDays(today, 9), reminderDays: 20 });
    await border.exchange();
    for (const side of [fr, es])
      expect(await waiting(side)).toContainEqual(
        expect.objectContaining({ warning: 'agreement-differs' }),
      );
  });

  test('shows both sides a request that they count under different terms', async () => {
    const [pending] = (await fr.read('/agreement')).revisions;
    await fr.act(`/agreement/revisions/${pending.id}/accept`, { onBehalfOf: 'ES' });
    await wait(9);
    const { reference } = await lodged();
    const differing = { peer: { differences: [{ code: 'terms' }] } };
    expect(await both(reference)).toMatchObject([differing, differing]);
  });

  test('ends on the same day on both sides, however slow the notice', async () => {
    const { endsOn } = await es.act('/agreement/withdrawals');
    const mails = await es.send();
    await wait(2);
    for (const mail of mails) await fr.take(mail);
    expect((await fr.read('/agreement')).endsOn).toBe(endsOn);
  });
});

test('the host cannot pass off an act on the agreement as signed by the other side', async () => {
  const register = new VerificationRepository(fr.app.database);
  const acts = (await register.agreementActs()).filter(({ signed }) => signed);
  const files = new Map();
  for (const { signed, attachments } of acts) {
    const { id } = attachments.find(({ sha256 }) => sha256 === signed!.file)!;
    files.set(signed!.file, intactFile((await register.contentOf(id))!));
  }
  expect(signedActFaults(acts, files)).toEqual([]);
  const notice = acts.find(({ type }) => type === 'notice-given')!;
  for (const forged of [
    { type: 'notice-retracted' },
    { occurredOn: addDays(notice.occurredOn, -1) },
  ])
    expect(signedActFaults([{ ...notice, ...forged } as never], files)).toEqual([
      expect.stringContaining('is not what the other side signed'),
    ]);
});

test('after all this, both databases verify and every notice can be told', async () => {
  for (const { app, officer, read } of [fr, es]) {
    expect([...(await verifyDatabase(app)).faults]).toEqual([]);
    const { items: failures } = await read('/deliveries/failures');
    expect(failures.filter(({ lastError }) => !lastError.includes('was returned'))).toEqual([]);
    expect((await officer.get('/inbox?grouped=true&limit=100')).status).toBe(200);
  }
});
