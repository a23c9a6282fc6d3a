import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { sendOverSmtp } from '../../src/modules/notices/mail/smtp';
import { MailTokens } from '../../src/platform/outbound/mail-tokens';
import { readSettings } from '../../src/platform/settings/read-settings';
import { startApp } from '../support/app';
import { startProxy } from '../support/outbound-proxy';
import { until } from '../support/until';
import { makeCertificate } from './certificate';
import { MAILBOXES, type Office, openOffice } from './office';
import { TestSmtpServer } from './smtp-server';

const mail = { from: 'a@example.org', to: 'b@example.org', text: 'Hello' };
const { signal } = new AbortController();

const RELAY_DENIED = '554 5.7.1 <b@example.org>: Relay access denied';
const SENDER_FULL =
  '554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException.MapiExceptionShutoffQuotaExceeded';

describe('an answer of Postfix or Exchange', () => {
  const smtp = new TestSmtpServer();
  beforeAll(() => smtp.start());
  afterAll(() => smtp.stop());

  async function isGivenUp(command: string, answer: string) {
    smtp.refusals.set(mail.to, command === 'RCPT' ? answer : 0);
    smtp.answerToData = answer;
    const failure = await sendOverSmtp(smtp.url, mail, signal).catch((error) => error);
    expect(failure.message).toBe(answer);
    return failure.kind === 'refused';
  }

  test.each([
    ['RCPT', RELAY_DENIED],
    ['RCPT', '554 5.7.1 <b@example.org>: Recipient address rejected: Access denied'],
    ['RCPT', '553 5.7.1 <a@example.org>: Sender address rejected: not owned by user bidasoa'],
    [
      'RCPT',
      '550 5.1.0 <a@example.org>: Sender address rejected: User unknown in virtual mailbox table',
    ],
    ['RCPT', '554 5.7.1 <unknown[192.0.2.7]>: Client host rejected: Access denied'],
    ['RCPT', '504 5.5.2 <bidasoa>: Helo command rejected: need fully-qualified hostname'],
    ['RCPT', '550 5.7.54 SMTP; Unable to relay recipient in non-accepted domain'],
    ['RCPT', '550 5.7.64 TenantAttribution; Relay Access Denied'],
    ['RCPT', '550 relay not permitted'],
    ['DATA', SENDER_FULL],
    ['DATA', '554 5.2.252 SendAsDenied; c@example.org not allowed to send as a@example.org'],
    ['DATA', '554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException'],
    ['DATA', '550 5.7.60 SMTP; Client does not have permissions to send as this sender'],
    ['DATA', '550 5.2.251 Sender throttled due to continuous mailbox full errors.'],
    ['DATA', '550 5.1.8 Access denied, bad outbound sender'],
    ['DATA', '554 5.3.0 Transaction failed [Hostname=antivirus.example.org]'],
    ['DATA', '432 4.3.2 Concurrent connections limit exceeded.'],
  ])('to %s that blames the set-up is tried again: %s', async (command, answer) => {
    expect(await isGivenUp(command, answer)).toBe(false);
  });

  test.each([
    [
      'RCPT',
      '550 5.1.1 <b@example.org>: Recipient address rejected: User unknown in relay recipient table',
    ],
    [
      'RCPT',
      '556 5.1.10 <b@example.org>: Recipient address rejected: Domain example.org does not accept mail (nullMX)',
    ],
    ['RCPT', '550 5.4.1 Recipient address rejected: Access denied.'],
    ['RCPT', '552 5.2.2 <b@example.org>: Recipient address rejected: Mailbox is full'],
    ['RCPT', '550 <relay@example.org> No such user'],
    ['DATA', '552 5.3.4 Error: message file too big'],
    ['DATA', '550 5.7.1 message content rejected'],
    ['DATA', '554 5.6.0 Invalid message content'],
  ])('to %s that blames the recipient or the content is final: %s', async (command, answer) => {
    expect(await isGivenUp(command, answer)).toBe(true);
  });
});

describe('with OAuth 2', () => {
  const login = { user: 'bidasoa@example.org', password: 'token-1' };
  const smtp = new TestSmtpServer({ login, ...makeCertificate() });
  const client = { mailClientId: 'app', mailClientSecret: 's3cret&=' };
  let asked: Record<string, string>[];
  let answer: [status: number, body: object] | undefined;
  const endpoint = createServer(async (request, response) => {
    asked.push(Object.fromEntries(new URLSearchParams(await text(request))));
    const token = { token_type: 'Bearer', expires_in: 3599, access_token: `token-${asked.length}` };
    const [status, body] = answer ?? [200, token];
    response.writeHead(status).end(JSON.stringify(body));
  });
  let [mailTokenUrl, smtpUrl] = ['', ''];
  let o: Office;
  const send = (tokens: MailTokens) => sendOverSmtp(smtpUrl, mail, signal, tokens);
  const newTokens = (change = {}) => new MailTokens({ ...o.app.settings, ...change });

  beforeAll(async () => {
    await once(endpoint.listen(0, '127.0.0.1'), 'listening');
    mailTokenUrl = `http://127.0.0.1:${(endpoint.address() as AddressInfo).port}/oauth2/v2.0/token`;
    await (await smtp.start()).stop();
    smtpUrl = `smtp://bidasoa%40example.org@127.0.0.1:${smtp.port}`;
    o = await openOffice({ smtpUrl, mailTokenUrl, ...client }, smtp);
  });
  beforeEach(() => {
    [asked, answer, login.password, smtp.answerToData] = [[], undefined, 'token-1', undefined];
    o.app.get(MailTokens).forget();
  });
  afterEach(() => o.reset());
  afterAll(async () => {
    await o.close();
    endpoint.close();
  });

  test('all mail leaves over TLS under one token, asked for with the client’s credentials', async () => {
    await o.lodge();
    await o.deliver();
    expect(o.mailsTo(MAILBOXES.ES)).toMatchObject([{ secure: true, user: login.user }]);
    expect(smtp.mails).toHaveLength(4);
    expect(asked).toEqual([
      {
        grant_type: 'client_credentials',
        client_id: 'app',
        client_secret: 's3cret&=',
        scope: 'https://outlook.office365.com/.default',
      },
    ]);
  });

  test('a token that is refused, or is about to expire, is replaced', async () => {
    const tokens = newTokens();
    login.password = 'token-2';
    await expect(send(tokens)).rejects.toMatchObject({ kind: 'unreachable' });
    answer = [200, { access_token: 'token-2', expires_in: '60' }];
    await send(tokens);
    await send(tokens);
    expect([asked.length, smtp.mails.length]).toEqual([3, 2]);
  });

  test('a refusal of the client is shown with its cause, and the mail is kept', async () => {
    answer = [401, { error: 'invalid_client', error_description: 'AADSTS7000222: Expired.' }];
    await expect(send(newTokens())).rejects.toMatchObject({
      kind: 'unreachable',
      message:
        '--mail-token-url gave no token: it answered 401, invalid_client, AADSTS7000222: Expired.',
    });
  });

  test('the token is fetched through the proxy, and never for a URL with a password', async () => {
    const proxy = await startProxy();
    const target = mailTokenUrl.replace('127.0.0.1', 'login.example.test');
    const tokens = newTokens({ mailTokenUrl: target, httpProxy: proxy.url });
    expect(await tokens.tokenFor(smtp.url)).toBeUndefined();
    await send(tokens).finally(proxy.close);
    expect(proxy.seen).toMatchObject([{ target }]);
  });

  test('the start is refused for half a client, or an endpoint without TLS', () => {
    expect(() => readSettings({ flags: { mailTokenUrl } })).toThrow(
      '--mail-client-id and --mail-client-secret must be set with --mail-token-url',
    );
    const flags = { ...client, mailTokenUrl: 'http://login.example.test/token' };
    expect(() => readSettings({ flags })).toThrow(
      /^--mail-token-url must be an https address[^\n]*$/,
    );
  });

  test('a letter that the relay turns down is not dispatched, until the day on which a retry leaves', async () => {
    await o.setSide('ES', { byCorrespondence: true });
    const { path } = await o.lodge();
    const standing = async () => {
      const [lodged] = (await o.fr.get(`${path}/events`)).body.items;
      return [lodged.dispatch, (await o.fr.get(path)).body.deadline.lastDay];
    };
    const retry = async () => {
      await o.skipBackoff();
      await o.deliver();
    };
    smtp.refusals.set(MAILBOXES.ES, RELAY_DENIED);
    await o.deliver();
    smtp.refusals.clear();
    smtp.answerToData = SENDER_FULL;
    await retry();
    expect(await standing()).toEqual([null, '2027-02-13']);
    expect((await o.fr.get('/inbox')).body.items).toMatchObject([{ kind: 'hold' }]);
    expect((await o.frAdmin.get('/deliveries/failures')).body.items).toContainEqual(
      expect.objectContaining({ to: MAILBOXES.ES, status: 'pending', lastError: SENDER_FULL }),
    );

    smtp.answerToData = undefined;
    await o.moveTo('2027-01-16');
    await retry();
    expect(await standing()).toEqual([{ on: '2027-01-16', means: 'mail' }, '2027-02-15']);
    expect((await o.fr.get(path)).body.holds).toEqual([]);
  });

  test('two instances together open at most three connections', async () => {
    const second = await startApp({ databaseUrl: o.app.databaseUrl, smtpUrl: smtp.url });
    let open!: () => void;
    [smtp.gate, smtp.mostAtOnce] = [new Promise<void>((resolve) => (open = resolve)), 0];
    await o.lodge();
    await o.queue();
    const first = o.app.runJob('mail');
    await until(() => smtp.mostAtOnce === 3);
    // With a fourth connection, this run would wait at the gate.
    let ended = false;
    void second.runJob('mail').then(() => (ended = true));
    await until(() => ended || smtp.mostAtOnce > 3);
    open();
    await first;
    await second.close();
    expect([smtp.mostAtOnce, smtp.mails.length]).toEqual([3, 4]);
  });
});
