import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AdministrationsService } from '../../src/modules/accounts/administrations/administrations.service';
import { SERVER } from '../../src/modules/accounts/log/origin';
import { OccasionService } from '../../src/modules/agreement/occasion.service';
import { SWEEP_JOB } from '../../src/modules/deadlines/deadlines.job';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { toStation } from '../../src/modules/stations/check-station';
import { sampleStation } from '../stations/sample-station';
import { type AppOptions, startApp } from '../support/app';
import { TestSmtpServer } from './smtp-server';

export const LODGING_DAY = '2027-01-14';
export const MAILBOXES = { FR: 'coordination@fr.example.org', ES: 'coordinacion@es.example.org' };
export const PUBLIC_URL = 'https://bidasoa.example.org';

export type Office = Awaited<ReturnType<typeof openOffice>>;

/** An application with its own SMTP server, and one reader of each role. Its jobs run on demand. */
export async function openOffice(options: AppOptions = {}, smtp = new TestSmtpServer()) {
  await smtp.start();
  const app = await startApp({
    now: `${LODGING_DAY}T09:00:00Z`,
    smtpUrl: smtp.url,
    ...options,
  });
  const { database } = app;
  const operator = { role: 'operator', administration: 'FR', language: 'en' } as const;
  const people = {
    fr: await app.addUser({ administration: 'FR', language: 'fr' }),
    es: await app.addUser({ administration: 'ES', language: 'es' }),
    frAdmin: await app.addUser({ administration: 'FR', role: 'admin', language: 'en' }),
    esAdmin: await app.addUser({ administration: 'ES', role: 'admin', language: 'en' }),
    operator: await app.addUser({ ...operator, operator: 'Adour Mobile' }),
    rival: await app.addUser({ ...operator, operator: 'Nive Télécom' }),
  };
  const setSide = (code, change, origin = SERVER) =>
    app.get(AdministrationsService).change(origin, code, change);
  for (const [code, email] of Object.entries(MAILBOXES)) await setSide(code, { email });
  let azimuthDeg = 0;

  /** Ends the moment for which a mail waits for more notices. */
  const skipGathering = () =>
    database.query(`UPDATE deliveries SET at_once = true WHERE id IN (
      SELECT id FROM deliveries WHERE status = 'gathering' FOR UPDATE SKIP LOCKED)`);

  /** Queues all there is to tell, and sends nothing. */
  async function queue() {
    await app.runJob('dispatch');
    await skipGathering();
    await app.runJob('dispatch');
  }

  async function deliver() {
    await queue();
    await Promise.all([app.runJob('mail'), app.runJob('webhook')]);
  }

  /** As if the real time had come for every retry. */
  async function skipBackoff() {
    await database.query(`UPDATE destinations SET paused_until = now() WHERE id IN (
      SELECT id FROM destinations FOR NO KEY UPDATE SKIP LOCKED)`);
    await database.query(
      `UPDATE deliveries SET next_attempt_at = now() WHERE status = 'pending' AND next_attempt_at > now()`,
    );
  }

  async function moveTo(day: string) {
    await app.setClock(`${day}T09:00:00Z`);
    await app.runJob(SWEEP_JOB);
  }

  /** Throws if the call is refused. */
  async function act(user, path: string, body: object = {}) {
    const answer = await user.post(path, body);
    if (answer.status >= 300) throw new Error(`${path}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  const station = (fields = {}) => ({
    ...sampleStation,
    azimuthDeg: (azimuthDeg += 0.5),
    ...fields,
  });

  return {
    ...people,
    app,
    smtp,
    setSide,
    station,
    skipGathering,
    queue,
    deliver,
    skipBackoff,
    moveTo,
    act,
    /** A French request for the operator. `path` is where its acts are. */
    async lodge(fields = {}) {
      const request = await act(people.fr, '/requests', {
        station: station(fields),
        operator: 'Adour Mobile',
      });
      return { ...request, path: `/requests/${request.id}` };
    },
    lodgeBatch(size: number) {
      const lodgings = Array.from({ length: size }, () => ({
        station: toStation(station() as never),
        operator: 'Adour Mobile',
      }));
      return database.transaction(() =>
        app.get(LodgingService).lodge(people.fr.caller, lodgings, { batchName: 'Basque coast' }),
      );
    },
    async dayPasses(day: string) {
      await moveTo(day);
      await deliver();
    },
    async mailWorks() {
      const { ways } = await app.get(OccasionService).read();
      return ways.ES === 'mail';
    },
    mailsTo: (reader) => smtp.to(typeof reader === 'string' ? reader : reader.caller.email),
    /** Between tests: no warning, queue or setting is left, and it is the lodging day again. */
    async reset() {
      await app.runJob(SWEEP_JOB);
      const open = await database.query<{ id: string; requester: string }>(
        'SELECT request_id AS id, requester FROM request_states WHERE last_day IS NOT NULL',
      );
      await setSide('ES', { byCorrespondence: false, email: MAILBOXES.ES, warningDays: [7, 1] });
      await setSide('FR', { autoRemind: false });
      for (const { id, requester } of open) {
        await act(requester === 'FR' ? people.fr : people.es, `/requests/${id}/withdrawal`, {
          reason: 'The test is over.',
        });
      }
      await database.query(`DELETE FROM notices; DELETE FROM inbox_entries; DELETE FROM inbox_groups;
        DELETE FROM warning_plans; DELETE FROM delivery_items; DELETE FROM webhooks;
        DELETE FROM destinations; DELETE FROM digest_readers`);
      await app.setClock(`${LODGING_DAY}T09:00:00Z`);
      keepForViewing(smtp);
      smtp.mails.length = 0;
      smtp.refusals.clear();
    },
    async close() {
      await app.close();
      await smtp.stop();
    },
  };
}

let kept = 0;

/** With SCREENSHOTS set to a folder, every mail is also saved there. */
function keepForViewing({ mails }: TestSmtpServer) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  for (const { to, subject, text, html } of mails) {
    const name = join(folder, `mail-${String(++kept).padStart(3, '0')}`);
    writeFileSync(`${name}.html`, html);
    writeFileSync(`${name}.txt`, `To: ${to}\nSubject: ${subject}\n\n${text}`);
  }
}
