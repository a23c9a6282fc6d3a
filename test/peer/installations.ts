import { AdministrationsService } from '../../src/modules/accounts/administrations/administrations.service';
import { SERVER } from '../../src/modules/accounts/log/origin';
import { SWEEP_JOB } from '../../src/modules/deadlines/deadlines.job';
import { fingerprintOf, publicKeyOf } from '../../src/modules/evidence/signing/signature';
import { signingKey } from '../../src/platform/keys/signing-key';
import { RECEIPTS_JOB } from '../../src/modules/peer/receipts.job';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { toStation } from '../../src/modules/stations/check-station';
import { MAILBOXES } from '../notices/office';
import { type ReceivedMail, TestSmtpServer } from '../notices/smtp-server';
import { sampleStation } from '../stations/sample-station';
import { type AppOptions, startApp } from '../support/app';

export type Installation = Awaited<ReturnType<typeof install>>;
export type Border = Awaited<ReturnType<typeof twoInstallations>>;

let sites = 0;

/** A station that no other test has. */
export function newStation(fields = {}) {
  return { ...sampleStation, name: `Site ${++sites}`, latitude: 43 + sites / 2000, ...fields };
}

/** One country's own Bidasoa, with its database, key and mail server. The other side is by correspondence. */
export async function install(side: 'FR' | 'ES', options: AppOptions = {}) {
  const other = side === 'FR' ? 'ES' : 'FR';
  const smtp = await new TestSmtpServer().start();
  const now = options.sandbox === false ? undefined : '2027-01-14T09:00:00Z';
  const app = await startApp({ now, smtpUrl: smtp.url, mailFrom: MAILBOXES[side], ...options });
  const officer = await app.addUser({ administration: side, role: 'admin', language: 'en' });
  const setSide = (code, change) => app.get(AdministrationsService).change(SERVER, code, change);
  await setSide(other, { byCorrespondence: true, email: MAILBOXES[other] });
  let collected = 0;

  async function act(path: string, body: object = {}) {
    const answer = await officer.post(path, body);
    if (answer.status >= 300) throw new Error(`${path}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  return {
    app,
    smtp,
    officer,
    act,
    key: async () => fingerprintOf(publicKeyOf(await signingKey(app.settings))),
    trust: (key: string | null) => setSide(other, { key }),
    read: async (path: string) => (await officer.get(path)).body,
    /** Its record of a request, by the requester's reference. */
    async request(reference: string) {
      const { items } = (await officer.get(`/requests?q=${reference}`)).body;
      const field = reference.startsWith(side) ? 'reference' : 'theirReference';
      const found = items.find((one) => one[field] === reference);
      return found && (await officer.get(`/requests/${found.id}`)).body;
    },
    lodgeBatch(size: number, operator?: string) {
      const lodgings = Array.from({ length: size }, () => ({
        station: toStation(newStation() as never),
        operator,
      }));
      return app.database.transaction(() =>
        app.get(LodgingService).lodge(officer.caller, lodgings, { batchName: 'Basque coast' }),
      );
    },
    /** Sends all that is due, and gives what is new for the other side's mailbox. */
    async send(): Promise<ReceivedMail[]> {
      await app.runJob('dispatch');
      await app.database.query(`UPDATE deliveries SET at_once = true WHERE status = 'gathering'`);
      await app.runJob('dispatch');
      await app.runJob('mail');
      const mails = smtp.to(MAILBOXES[other]).slice(collected);
      collected += mails.length;
      return mails;
    },
    async take({ source }: { source: Buffer }) {
      const { status, body } = await officer.post('/correspondence', source);
      if (status >= 300) throw new Error(JSON.stringify(body));
      return body;
    },
    async close() {
      await app.close();
      await smtp.stop();
    },
  };
}

export async function twoInstallations() {
  const [fr, es] = await Promise.all([install('FR'), install('ES')]);
  await fr.trust(await es.key());
  await es.trust(await fr.key());
  return {
    fr,
    es,
    /** Carries mail both ways until there is none, and gives it. */
    async exchange() {
      const carried: ReceivedMail[] = [];
      for (let round = 0; round < 8; round++) {
        const [toSpain, toFrance] = await Promise.all([fr.send(), es.send()]);
        if (toSpain.length + toFrance.length === 0) return carried;
        for (const mail of toSpain) await es.take(mail);
        for (const mail of toFrance) await fr.take(mail);
        carried.push(...toSpain, ...toFrance);
      }
      throw new Error('The two installations answer each other without end.');
    },
    async moveTo(day: string) {
      await Promise.all(
        [fr, es].map(async ({ app }) => {
          await app.setClock(`${day}T10:00:00Z`);
          await app.runJob(SWEEP_JOB);
          await app.runJob(RECEIPTS_JOB);
        }),
      );
    },
    close: () => Promise.all([fr.close(), es.close()]),
  };
}
