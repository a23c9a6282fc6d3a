import { checkBackup } from '../../src/modules/operations/backup/backup-file';
import { BackupService } from '../../src/modules/operations/backup/backup.service';
import { NoticesService } from '../../src/modules/notices/notices.service';
import { connect } from '../../src/platform/database/connect';
import { packagePath } from '../../src/platform/settings/package-root';
import { startApp, type TestApp } from '../support/app';
import { createDatabase, queryOnce } from '../support/postgres';
import { TestSmtpServer } from './smtp-server';

const id = (last: number) => `00000000-0000-4000-8000-${String(last).padStart(12, '0')}`;
const [ADMIN, LETTER, FAILED, QUEUED, DIGEST] = [1, 2, 3, 4, 5].map(id);
const MAILBOX = 'coordination@fr.example.org';

const withdrawal = JSON.stringify({ administration: 'ES', recordedBy: 'FR', endsOn: '2151-01-01' });
const drafts = (station: string) =>
  JSON.stringify({ administration: 'FR', operator: 'Adour Mobile', count: 1, stations: [station] });

// Rows as version 1.0 wrote them. The notice of the last lodging is still in its outbox.
const RELEASED_ROWS = `
  TRUNCATE notices, messages, inbox_entries, destinations, deliveries, delivery_items;
  UPDATE administrations SET email = '${MAILBOX}' WHERE code = 'FR';
  UPDATE administrations SET email = 'coordinacion@es.example.org' WHERE code = 'ES';
  INSERT INTO users (id, email, name, role, administration, language)
    VALUES ('${ADMIN}', 'admin@fr.example.org', 'Admin', 'admin', 'FR', 'en');
  INSERT INTO messages (id, kind, request_id, sequence, administrations, letter_to, occasion, dispatched)
    OVERRIDING SYSTEM VALUE
    SELECT 9001, 'lodged', id, 1, '{ES}', 'ES', 'act:1', true FROM requests ORDER BY reference LIMIT 1;
  INSERT INTO messages (id, kind, data, administrations, occasion, dispatched) OVERRIDING SYSTEM VALUE VALUES
    (9002, 'notice-retracted', '${withdrawal}', '{FR,ES}', 'agreement', true),
    (9003, 'drafts-submitted', '${drafts('Queued')}', '{FR}', 'drafts', true),
    (9004, 'drafts-corrected', '${drafts('For the digest')}', '{FR}', 'drafts', true),
    (9005, 'drafts-withdrawn', '${drafts('Not handed out')}', '{FR}', 'drafts', false);
  SELECT setval('messages_id_seq', 9005);
  INSERT INTO notices (request_id, sequence, administrations, urgent)
    SELECT id, 1, '{ES}', false FROM requests ORDER BY reference DESC LIMIT 1;
  INSERT INTO inbox_entries VALUES ('${ADMIN}', 9002, true), ('${ADMIN}', 9003, false);
  INSERT INTO destinations (id, channel, administration, user_id) VALUES
    ('mailbox:ES', 'mail', 'ES', NULL), ('mailbox:FR', 'mail', 'FR', NULL),
    ('user:${ADMIN}', 'mail', 'FR', '${ADMIN}');
  INSERT INTO deliveries (id, destination_id, occasion, message_id, status, due_at, attempts,
      last_error, finished_at, sent_to) VALUES
    ('${LETTER}', 'mailbox:ES', 'letter:lodged:act:1', 9001, 'delivered', now(), 2, NULL, '2020-01-15Z', 'then@es.example.org'),
    ('${FAILED}', 'mailbox:FR', 'agreement', 9002, 'failed', now(), 1, '550 No such user', now(), NULL),
    ('${QUEUED}', 'user:${ADMIN}', 'drafts', 9003, 'pending', now(), 0, NULL, NULL, NULL),
    ('${DIGEST}', 'user:${ADMIN}', 'digest', 9004, 'gathering', '2150-02-22T06:00Z', 0, NULL, NULL, NULL);
  INSERT INTO delivery_items SELECT id, message_id FROM deliveries;`;

const smtp = new TestSmtpServer();
let app: TestApp;
let admin;

/** Restores the first release's backup with only the migrations that it had. */
async function releasedDatabase() {
  const databaseUrl = await createDatabase({ empty: true });
  const file = packagePath('test', 'fixtures', 'first-release', 'hard-cases.backup');
  const header = await checkBackup(file);
  const { database, close } = await connect({ databaseUrl, dataDir: '', poolSize: 2 });
  database.dataSource.migrations.splice(header.migrations.length);
  await new BackupService(database).restore(file, header).finally(close);
  await queryOnce(databaseUrl, RELEASED_ROWS);
  return databaseUrl;
}

async function deliver() {
  await app.runJob('dispatch');
  await app.database.query(`UPDATE deliveries SET at_once = true WHERE status = 'gathering'`);
  await app.runJob('dispatch');
  await app.runJob('mail');
}

const mailWithId = (deliveryId: string) =>
  smtp.mails.find(({ messageId }) => messageId.includes(deliveryId));

beforeAll(async () => {
  await smtp.start();
  const databaseUrl = await releasedDatabase();
  app = await startApp({ databaseUrl, smtpUrl: smtp.url, now: '2150-02-21T09:00:00Z' });
  admin = await app.addUser({ administration: 'FR', role: 'admin', language: 'en' });
  // The new account takes over the inbox, since the old one has no token to read it with.
  for (const table of ['inbox_entries', 'inbox_groups'])
    await app.database.query(`UPDATE ${table} SET user_id = $1`, [admin.caller.userId]);
  await deliver();
});
afterAll(async () => {
  await app.close();
  await smtp.stop();
});

test.each(['/inbox', '/inbox?grouped=true'])(
  '%s keeps its entries and what was read, and gains what had not been handed out',
  async (path) => {
    const { items } = (await admin.get(path)).body;
    expect(items.filter((entry) => entry.id <= 9005)).toMatchObject([
      { id: 9005, read: false, text: expect.stringContaining('Not handed out') },
      { id: 9003, read: false, text: expect.stringContaining('Queued') },
      { id: 9002, read: true, kind: 'notice-retracted' },
    ]);
  },
);

test('a queued mail leaves under its own id, and a digest waits for its morning', async () => {
  expect(mailWithId(QUEUED)).toMatchObject({ text: expect.stringContaining('Queued') });
  expect(mailWithId(DIGEST)).toBeUndefined();
  await app.setClock('2150-02-22T06:00:00Z');
  await deliver();
  expect(mailWithId(DIGEST)!.text).toMatch(/Daily digest.*For the digest/s);
});

test('an event that was still in the outbox is mailed', async () => {
  const [{ reference }] = await app.database.query(
    'SELECT max(reference) AS reference FROM requests',
  );
  expect((await admin.get(`/requests/${reference}/mails`)).body.items).toContainEqual(
    expect.objectContaining({ title: 'Request lodged', status: 'delivered', toMailbox: true }),
  );
});

test('a failed mail is still listed, and can be sent again', async () => {
  expect((await admin.get('/deliveries/failures')).body.items).toMatchObject([
    { id: FAILED, status: 'failed', to: MAILBOX, lastError: '550 No such user' },
  ]);
  await admin.post(`/deliveries/${FAILED}/resend`);
  await deliver();
  expect(mailWithId(FAILED)).toMatchObject({ to: [MAILBOX] });
});

test('the record of a letter is whole, and is never pruned', async () => {
  await app.get(NoticesService).prune();
  const [{ reference, form }] = await app.database.query(
    'SELECT min(reference) AS reference, (SELECT form FROM deliveries WHERE id = $1) FROM requests',
    [LETTER],
  );
  expect(form).toBe('letter');
  expect((await admin.get(`/requests/${reference}/mails`)).body.items).toContainEqual(
    expect.objectContaining({
      id: LETTER,
      to: 'then@es.example.org',
      attempts: 2,
      finishedAt: '2020-01-15T00:00:00.000Z',
    }),
  );
});
