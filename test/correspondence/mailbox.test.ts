import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { MailboxStatusService } from '../../src/modules/correspondence/mailbox/mailbox-status.service';
import { MailboxRepository } from '../../src/modules/correspondence/mailbox/mailbox.repository';
import { MailboxService } from '../../src/modules/correspondence/mailbox/mailbox.service';
import { LIMITS } from '../../src/modules/correspondence/reading/mail';
import { DossiersRepository } from '../../src/modules/requests/storage/dossiers.repository';
import { MAILBOXES } from '../notices/office';
import { startApp, type TestApp } from '../support/app';
import { Client } from '../support/client';
import { type Desk, EXPIRY, LAST_DAY, openDesk } from './desk';
import { hasDovecot, PASSWORD, startDovecot } from './dovecot';
import { mail } from './mails';

const FOLDER = 'Coordinación';

(hasDovecot ? describe : describe.skip)('the mailbox, on Dovecot', () => {
  let dovecot: Awaited<ReturnType<typeof startDovecot>>;
  let desk: Desk;
  /** A second instance, whose flag each test sets. */
  let other: TestApp;
  let imapUrl: string;
  const inMailbox = (work) => dovecot.asUser(MAILBOXES.FR, work);
  const deliver = (...sources: Buffer[]) =>
    inMailbox(async (client) => {
      for (const source of sources) await client.append(FOLDER, source);
    });
  const read = (app = desk.app) => app.get(MailboxService).read(new AbortController().signal);
  const tray = async () => (await desk.fr.get('/correspondence')).body.items;
  const flag = (url?: string) => Object.assign(other.settings, { imapUrl: url });

  beforeAll(async () => {
    dovecot = await startDovecot();
    await inMailbox((client) => client.mailboxCreate(FOLDER));
    imapUrl = dovecot.urlOf(MAILBOXES.FR, { name: FOLDER });
    desk = await openDesk({ imapUrl });
    other = await startApp({ databaseUrl: desk.app.databaseUrl });
  });
  afterAll(async () => {
    await other.close();
    await desk.close();
    await dovecot.stop();
  });

  async function remind() {
    const reminded = await desk.remind();
    await desk.app.runJob('mailbox');
    return reminded;
  }

  test('nothing is cleared or announced between the expiry and the next reading, whichever instance is asked', async () => {
    const { reference } = await remind();
    expect((await desk.read(reference)).holds).toEqual([]);
    await desk.app.setClock(`${LAST_DAY}T23:00:01Z`);
    expect(await desk.clearanceOf(reference)).toBe('held');
    await other.runJob('deadlines');
    await other.runJob('mailbox');
    const asked = await new Client(other.url, desk.fr.token).get(`/requests/${reference}`);
    expect(asked.body).toMatchObject({ status: 'deemed-positive', clearance: 'held' });
    expect(await desk.clearanceOf(reference)).toBe('held');
    await desk.deliver();
    expect(desk.smtp.mails).toEqual([]);

    await desk.app.runJob('mailbox');
    expect(await desk.clearanceOf(reference)).toBe('cleared');
    expect(await desk.toldOperator(reference)).toEqual([expect.not.stringContaining('off air')]);
    expect(desk.mailsTo(MAILBOXES.ES)).toHaveLength(1);
  });

  test('a reply of the last day that is read after the expiry is never taken for silence', async () => {
    const { reference, letter } = await remind();
    const source = mail('Denegada.', { 'In-Reply-To': letter.messageId });
    // A mail server dates to the second, which must not be that in which the clock was put on the last day.
    await desk.app.database.query(
      `UPDATE clock_moves SET moved_at = moved_at - interval '2 seconds'`,
    );
    await deliver(source);
    await desk.moveTo(EXPIRY);
    const dossiers = desk.app.get(DossiersRepository);
    const before = await dossiers.find(desk.fr.caller, reference);
    await read();
    expect(await tray()).toMatchObject([{ receivedOn: LAST_DAY, requests: [reference] }]);
    expect(await desk.clearanceOf(reference)).toBe('held');
    const [overtaken] = await dossiers.surroundings([before], new Date(`${EXPIRY}T10:00:00Z`));
    expect(overtaken.clearance).toBe('held');
    const told = await desk.toldOperator(reference);
    expect(told).toEqual([expect.stringContaining('must stay off air')]);
    expect(told[0]).not.toContain('URGENT');
  });

  test('each mail is taken once, by two instances and across a new UIDVALIDITY, and none is touched', async () => {
    const from = { From: 'x@example.net' };
    const ours = (await remind()).letter.messageId;
    const sources = [
      mail('Uno', from),
      Buffer.from('\x01\x02 not a mail\r\n'),
      mail('x\r\n'.repeat(10) + `${'x'.repeat(998)}\r\n`.repeat(LIMITS.bytes / 1000 + 1), from),
      mail('Our own notice', { 'Message-ID': ours }),
      mail('Dos', from),
    ];
    const known = (await tray()).length;
    await deliver(...sources);
    flag(imapUrl);
    await Promise.all([read(), read(other)]);
    const warnings = async () =>
      (await tray())
        .slice(0, -known)
        .map(({ warning }) => warning)
        .sort();
    expect(await warnings()).toEqual([null, null, 'too-large', 'unreadable']);
    const status = await inMailbox((client) =>
      client.status(FOLDER, { messages: true, unseen: true }),
    );
    expect(status).toMatchObject({ messages: known + 5, unseen: known + 5 });

    await inMailbox(async (client) => {
      await client.mailboxDelete(FOLDER);
      await client.mailboxCreate(FOLDER);
    });
    await deliver(mail('Tres', from), sources[0], sources[1]);
    await read(other);
    expect(await warnings()).toEqual([null, null, null, 'too-large', 'unreadable']);
  });

  test('an address without a password signs in with a token, and asks for another once one is refused', async () => {
    const tokens = ['revoked', PASSWORD];
    const endpoint = createServer((_, response) =>
      response.end(JSON.stringify({ access_token: tokens.shift(), expires_in: 3600 })),
    ).listen(0, '127.0.0.1');
    await once(endpoint, 'listening');
    const mailTokenUrl = `http://127.0.0.1:${(endpoint.address() as AddressInfo).port}`;
    Object.assign(flag(dovecot.urlOf(MAILBOXES.FR, { password: '' })), {
      mailTokenUrl,
      mailClientId: 'a',
      mailClientSecret: 'b',
    });
    const open = () => other.get(MailboxService).tryToOpen(new AbortController().signal);
    const answers = [await open(), await open()];
    endpoint.close().closeAllConnections();
    expect(answers).toEqual([expect.stringContaining('sign-in was refused'), null]);
  });

  test('a mailbox that cannot be read is reported, and holds until it is read or forgotten', async () => {
    const { reference } = await remind();
    flag(dovecot.urlOf(MAILBOXES.FR, { password: 'wrong' }));
    const warnings = () => other.get(MailboxStatusService).warnings();
    expect(await warnings()).toContainEqual(
      expect.stringMatching(/cannot be read.*sign-in was refused/),
    );
    await desk.moveTo(EXPIRY);
    await other.runJob('mailbox');
    await other.runJob('mailbox');
    expect((await desk.fr.get('/mailbox')).body).toMatchObject({
      reading: 'failing',
      replyTo: [MAILBOXES.FR],
    });
    expect(await desk.toldOperator(reference)).toEqual([
      expect.stringContaining('mailbox has not been read'),
    ]);

    flag(undefined);
    expect(await warnings()).toContainEqual(expect.stringContaining('bidasoa mailbox forget'));
    expect(await desk.clearanceOf(reference)).toBe('held');
    await other.get(MailboxRepository).forget();
    expect(await desk.clearanceOf(reference)).toBe('cleared');
    expect(await desk.toldOperator(reference)).toHaveLength(1);
  });
});
