import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { signingKeyPath } from '../../src/platform/keys/signing-key';
import { startServer, type TestServer } from '../support/server';
import { until } from '../support/until';
import { makeCertificate } from './certificate';
import { MAILBOXES, type Office, openOffice } from './office';
import { TestSmtpServer } from './smtp-server';

let o: Office;
let servers: TestServer[];

const { file, ...tls } = makeCertificate();
const called: string[] = [];
const receiver = createServer(tls, async (request, response) => {
  called.push(JSON.parse(await text(request)).type);
  response.end();
});

// The office only acts and moves the clock. Three real servers, a day's zone apart, do all the rest,
// over TLS with an authority that they are told to trust.
beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(receiver.address() as AddressInfo).port}`;
  const smtp = new TestSmtpServer({ ...tls, login: { user: 'bidasoa', password: 'secret' } });
  o = await openOffice({ webhookHosts: [host] }, smtp);
  await o.act(o.operator, '/webhooks', { url: `https://${host}` });
  const smtpUrl = `${smtp.url}?tls.rejectUnauthorized=true`;
  const flags = ['--smtp-url', smtpUrl, '--webhook-hosts', host, '--sweep-seconds', '1'];
  flags.push('--signing-key-file', signingKeyPath(o.app.settings));
  servers = await Promise.all(
    ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'].map((TZ) =>
      startServer(flags, {
        databaseUrl: o.app.databaseUrl,
        env: { TZ, NODE_EXTRA_CA_CERTS: file },
      }),
    ),
  );
}, 180_000);
afterAll(async () => {
  await Promise.all(servers.map((server) => server.kill()));
  await o.close();
  receiver.close();
});

/** Waits until the `count`th notice on the request has been sent or has failed, for every reader. */
function settled(count: number) {
  return until(async () => {
    const [row] = await o.app.database.query<{ told: number; busy: boolean }>(
      `SELECT (SELECT count(*)::integer FROM notices WHERE request_id IS NOT NULL AND audience IS NOT NULL) AS told,
         EXISTS (SELECT FROM deliveries WHERE finished_at IS NULL AND last_error IS NULL) AS busy`,
    );
    if (row.told === count) await o.skipGathering();
    return row.told === count && !row.busy;
  });
}

test('a request that is never answered gives exactly these mails in order, from three instances and across an SMTP outage', async () => {
  const { path, reference } = await o.lodge();
  await settled(1);
  const reach = async (day: string, count: number) => {
    await o.app.setClock(`${day}T09:00:00Z`);
    await settled(count);
  };
  await reach('2027-02-06', 2);
  await reach('2027-02-12', 3);
  await reach('2027-02-14', 4);

  await o.smtp.stop();
  await o.act(o.fr, `${path}/reminder`);
  await settled(5);
  await reach('2027-03-09', 6);
  expect((await o.es.get(path)).body.warnings).toContainEqual(
    expect.objectContaining({ code: 'reminder-undelivered' }),
  );
  await o.smtp.start();
  await o.skipBackoff();
  await until(
    async () =>
      (await o.app.database.query('SELECT FROM deliveries WHERE finished_at IS NULL')).length === 0,
  );

  await reach('2027-03-15', 7);
  await reach('2027-03-17', 8);

  const titles = (reader) =>
    o
      .mailsTo(reader)
      .filter(({ subject }) => subject.includes(reference))
      .map(({ subject }) => subject.replace(/^.*?: /, ''));
  expect(titles(o.esAdmin)).toEqual([
    'Solicitud de coordinación / Demande de coordination',
    'Response due by 13 February 2027',
    'Last warning. Response due by 13 February 2027',
    'Recordatorio / Relance',
    'Silence becomes agreement after 16 March 2027',
    'Last warning. Silence becomes agreement after 16 March 2027',
    'Deemed positive',
  ]);
  expect(titles(o.es)).toHaveLength(7);
  expect(titles(MAILBOXES.ES)).toEqual(titles(o.es));
  expect(titles(o.frAdmin)).toEqual(['You may send the reminder', 'Deemed positive']);
  expect(titles(MAILBOXES.FR)).toEqual([
    'Vous pouvez envoyer la relance',
    'Demande réputée positive',
  ]);
  expect(titles(o.operator)).toEqual(['Request lodged', 'Reminder issued', 'Deemed positive']);
  expect(called).toEqual(['request.lodged', 'request.reminder-sent', 'request.deemed-positive']);
  expect(o.mailsTo(o.rival)).toEqual([]);
  expect(new Set(o.smtp.mails.map(({ messageId }) => messageId)).size).toBe(o.smtp.mails.length);
  expect((await o.es.get('/inbox/unread')).body).toEqual({ unread: 7 });
  expect(servers.map(({ output }) => output.stdout + output.stderr).join('')).not.toContain(
    '"level":"error"',
  );
}, 180_000);
