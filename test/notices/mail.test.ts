import { COMMAND_LINE } from '../../src/modules/accounts/log/origin';
import { UsersService } from '../../src/modules/accounts/users/users.service';
import { CHECKPOINT_JOB } from '../../src/modules/evidence/checkpoints/checkpoint.job';
import { NoticesService } from '../../src/modules/notices/notices.service';
import { MAILBOXES, type Office, openOffice, PUBLIC_URL } from './office';

let o: Office;

beforeAll(async () => {
  o = await openOffice({ publicUrl: PUBLIC_URL });
});
afterEach(() => o.reset());
afterAll(() => o.close());

/** The subjects without the sandbox's mark and the request's name. */
const titles = (reader) =>
  o.mailsTo(reader).map(({ subject }) => subject.replace(/^.*?: | \(FR.*\)$/g, ''));
const lastTo = (reader) => o.mailsTo(reader).at(-1)!;
const warningCodes = async (user, path) =>
  (await user.get(path)).body.warnings.map(({ code }) => code);

/** A request that was reminded on 14 February. Its reminder has not been sent on yet. */
async function reminded() {
  const request = await o.lodge();
  await o.deliver();
  await o.moveTo('2027-02-14');
  await o.act(o.fr, `${request.path}/reminder`);
  return request;
}

describe('a mail', () => {
  test('of a lodging is a formal letter in both languages', async () => {
    const { reference } = await o.lodge();
    await o.deliver();

    for (const mail of [lastTo(o.es), lastTo(MAILBOXES.ES)]) {
      expect(mail).toMatchObject({ attachments: [] });
      expect(mail.subject).toMatch(`[Sandbox] ${reference} · Hendaye port 1`);
      for (const body of [mail.text, mail.html]) {
        expect(body).toMatch(/anexo 3.*13 de febrero de 2027.*annexe 3.*13 février 2027/s);
        expect(body).toContain(`${PUBLIC_URL}/requests/${reference}`);
        expect(body).toContain('sin valor jurídico');
        expect(body).toMatch(/a\) Fréquence.*2127,6 MHz.*m\) Angle de site/s);
      }
    }
    expect(lastTo(o.esAdmin).text).toMatch(/respond by 13 February 2027.*anexo 3.*annexe 3/s);
    expect(titles(o.operator)).toEqual(['Request lodged']);
    expect([o.fr, o.rival, MAILBOXES.FR].flatMap(o.mailsTo)).toEqual([]);
  });

  test('is in its reader’s language, and a comment never reaches an operator', async () => {
    const { path } = await o.lodge();
    await o.act(o.es, `${path}/comments`, { text: 'Between us.' });
    await o.act(o.es, `${path}/response`, { outcome: 'agreed-with-conditions', text: 'Tilt -8.' });
    await o.deliver();

    expect(titles(o.fr)).toEqual(['Commentaire', 'Accord sous conditions']);
    expect(titles(MAILBOXES.FR)).toEqual(titles(o.fr));
    expect(titles(o.frAdmin)).toEqual(['Comment', 'Agreed with conditions']);
    expect(titles(o.operator)).toEqual(['Request lodged', 'Agreed with conditions']);
    expect(lastTo(o.operator).text).toContain('| Tilt -8.');
  });

  test('hangs in its request’s thread, under the reader’s first mail', async () => {
    const [one, other] = [await o.lodge(), await o.lodge()];
    await o.act(o.fr, `${one.path}/comments`, { text: 'A note.' });
    await o.deliver();

    const [first, unrelated, second] = o.mailsTo(o.es);
    expect(unrelated.subject).toContain(other.reference);
    expect(second.references).toEqual([first.references[0], first.messageId]);
    expect(unrelated.references).not.toContain(first.references[0]);
  });

  test('keeps markup and line breaks as text, in no header and no HTML', async () => {
    const { path } = await o.lodge();
    await o.act(o.es, `${path}/questions`, { text: 'Plain.' });
    await o.deliver();
    const plain = lastTo(o.fr);
    const name = '<img src=x onerror=alert(1)>"&';
    const hostile = await o.lodge({ name });
    await o.act(o.es, `${hostile.path}/questions`, {
      text: '</p><script>1</script>\r\n.\r\nBcc: x@example.org',
    });
    // No route takes a name with a line break, so this one is put there behind their backs.
    await o.app.database.query(`UPDATE administrations SET name = $1 WHERE code = 'FR'`, [
      'ANFR\r\nBcc: x@example.org\r\n\r\n<b>',
    ]);
    await o.app.database.query(
      `ALTER TABLE events DISABLE TRIGGER USER;
       UPDATE events SET data = jsonb_set(data, '{station,name}', to_jsonb(data #>> '{station,name}' || E'\\r\\nBcc: x@example.org'))
       WHERE request_id = '${hostile.id}' AND sequence = 1;
       ALTER TABLE events ENABLE TRIGGER USER`,
    );
    await o.deliver();
    await o.setSide('FR', { name: 'ANFR' });

    expect(lastTo(o.fr).headerNames).toEqual(plain.headerNames);
    expect(lastTo(o.fr).subject).toContain(`${name} Bcc: x@example.org`);
    expect(lastTo(o.fr).text).toContain('| </p><script>1</script>\n| .\n| Bcc:');
    for (const { html, headerNames, to } of o.smtp.mails) {
      expect(html).not.toMatch(/<(img|script|b)\b/);
      expect(headerNames).not.toContain('bcc');
      expect(to).toHaveLength(1);
    }
  });

  test('carries a whole batch, a whole bulk act or a whole tick', async () => {
    const { batchId, dossiers } = await o.lodgeBatch(5);
    await o.deliver();
    await o.dayPasses('2027-02-06');
    await o.dayPasses('2027-02-14');
    await o.act(o.fr, '/bulk/reminder', { batch: batchId });
    await o.deliver();
    await o.dayPasses('2027-03-17');

    expect(titles(o.fr)).toEqual(['Vous pouvez envoyer la relance', 'Demande réputée positive']);
    expect(titles(o.operator)).toEqual(['Request lodged', 'Reminder issued', 'Deemed positive']);
    expect(o.mailsTo(o.es)).toHaveLength(4);
    for (const { subject, text, references } of o.smtp.mails) {
      expect(subject).toContain(dossiers[0].particulars.reference);
      expect(references[0]).toContain(batchId);
      for (const { particulars } of dossiers) expect(text).toContain(particulars.reference);
    }
  });

  test('lists the first 200 of a larger batch, and counts the rest', async () => {
    const { batchId } = await o.lodgeBatch(203);
    await o.deliver();

    expect(lastTo(o.es).text).toMatch(/las 203 solicitudes.*no incluidos aquí: 3\./s);
    expect(lastTo(o.es).text).toContain(`/batches/${batchId}`);
    expect(lastTo(o.es).subject).toContain('] 203 solicitudes del lote «Basque coast»: ');
    expect(lastTo(o.operator).subject).toMatch(
      /\] 203 requests: Request lodged \(FR\S+ … FR\S+\)$/,
    );
    expect(lastTo(o.operator).text.match(/^\* FR-/gm)).toHaveLength(200);
    await o.act(o.es, '/bulk/response', { batch: batchId, outcome: 'agreed' });
  });

  test('is not sent to an account that was deactivated while it waited', async () => {
    const leaver = await o.app.addUser({ administration: 'ES' });
    await o.lodge();
    await o.queue();
    await o.esAdmin.patch(`/users/${leaver.caller.userId}`, { active: false });
    await o.deliver();

    expect([leaver, o.es].map((user) => o.mailsTo(user).length)).toEqual([0, 1]);
  });
});

describe('a warning', () => {
  test('comes once on each chosen day, and an extension arms it again', async () => {
    const { path } = await o.lodge();
    await o.dayPasses('2027-02-05');
    expect(o.mailsTo(o.esAdmin)).toHaveLength(1);
    for (const day of ['2027-02-06', '2027-02-07']) await o.dayPasses(day);
    const { extensions } = await o.act(o.es, `${path}/extensions`, {
      until: '2027-03-01',
      reason: 'A study.',
    });
    await o.act(o.fr, `${path}/extensions/${extensions[0].id}/accept`);
    for (const day of ['02-12', '02-22', '02-28', '03-01']) await o.dayPasses(`2027-${day}`);

    expect(titles(o.esAdmin).slice(1)).toEqual([
      'Response due by 13 February 2027',
      'Extension accepted',
      'Response due by 1 March 2027',
      'Last warning. Response due by 1 March 2027',
    ]);
    expect(lastTo(o.esAdmin).text).toContain(
      'silence could become agreement as early as 2 April 2027',
    );
  });

  test('follows a change of the Administration’s days at once', async () => {
    await o.lodge();
    await o.dayPasses('2027-01-30');
    await o.esAdmin.patch('/administrations/ES', { warningDays: [14] });
    await o.deliver();
    expect(titles(o.esAdmin).slice(1)).toEqual(['Response due by 13 February 2027']);
    await o.dayPasses('2027-02-12');
    expect(o.mailsTo(o.esAdmin)).toHaveLength(2);
  });

  test('or a call to remind that waits in the queue is dropped once it is no longer true', async () => {
    const [answered, late] = [await o.lodge(), await o.lodge()];
    await o.deliver();
    await o.moveTo('2027-02-06');
    await o.queue();
    await o.act(o.es, `${answered.path}/response`, { outcome: 'agreed' });
    await o.deliver();
    expect(lastTo(o.es).text).toContain(late.reference);
    expect(lastTo(o.es).text).not.toContain(answered.reference);

    await o.moveTo('2027-02-12');
    await o.queue();
    await o.moveTo('2027-02-14');
    await o.queue();
    await o.act(o.es, `${late.path}/response`, { outcome: 'refused', text: 'Too strong.' });
    await o.deliver();
    expect(o.mailsTo(o.es)).toHaveLength(3);
    expect(titles(o.frAdmin)).toEqual(['Agreed', 'Refused']);
  });
});

describe('the daily digest', () => {
  test('holds everything until the morning, but for letters and last-day warnings', async () => {
    await o.esAdmin.put('/me/notices', { digest: true });
    const { path } = await o.lodge();
    await o.act(o.fr, `${path}/comments`, { text: 'First note.' });
    await o.deliver();
    await o.act(o.fr, `${path}/extensions`, { days: 5, reason: 'Holidays.' });
    await o.app.setClock('2027-01-15T05:59:00Z');
    await o.deliver();
    expect(o.mailsTo(o.esAdmin)).toHaveLength(1);

    await o.app.setClock('2027-01-15T06:00:00Z');
    await o.deliver();
    expect(lastTo(o.esAdmin).text).toMatch(/Daily digest.*First note.*Holidays/s);
    await o.dayPasses('2027-02-06');
    await o.dayPasses('2027-02-12');
    expect(titles(o.esAdmin).slice(1)).toEqual([
      'Daily digest',
      'Last warning. Response due by 13 February 2027',
    ]);
  });

  test('goes out at once when its reader gives it up', async () => {
    await o.operator.put('/me/notices', { digest: true });
    await o.lodge();
    await o.deliver();
    expect(o.mailsTo(o.operator)).toEqual([]);
    expect((await o.operator.put('/me/notices', { digest: false })).body).toMatchObject({
      digest: false,
      mail: 'on',
    });
    await o.deliver();
    expect(titles(o.operator)).toEqual(['Daily digest']);
  });
});

describe('a failure', () => {
  test('of the mail server is retried after 10 seconds, and shows on a reminder to both sides', async () => {
    const { path } = await reminded();
    const { deadline } = (await o.fr.get(path)).body;
    await o.smtp.stop();
    await o.deliver();
    await o.smtp.start();
    const [{ wait }] = await o.app.database.query<{ wait: number }>(
      `SELECT extract(epoch FROM paused_until - failing_since)::float8 AS wait
       FROM destinations d JOIN deliveries ON destination_id = d.id
       WHERE d.id = 'mailbox:ES' AND status = 'pending'`,
    );
    expect(wait).toBe(10);
    for (const side of [o.fr, o.es])
      expect(await warningCodes(side, path)).toContain('reminder-undelivered');
    expect((await o.fr.get('/me/notices')).body.mail).toBe('failing');
    expect(await o.app.get(NoticesService).oldestUndeliveredSeconds()).toBeGreaterThan(0);

    await o.skipBackoff();
    await o.deliver();
    expect(lastTo(MAILBOXES.ES).subject).toContain('Recordatorio / Relance');
    expect(await warningCodes(o.fr, path)).not.toContain('reminder-undelivered');
    expect((await o.fr.get(path)).body.deadline).toEqual(deadline);
    expect((await o.fr.get('/me/notices')).body.mail).not.toBe('failing');
    expect(await o.app.get(NoticesService).oldestUndeliveredSeconds()).toBe(0);
  });

  test('to acknowledge a mail repeats it under the same Message-ID, and records no second event', async () => {
    const { path } = await o.lodge();
    o.smtp.losesAcknowledgements = true;
    await o.deliver();
    o.smtp.losesAcknowledgements = false;
    await o.skipBackoff();
    await o.deliver();

    const [first, second] = o.mailsTo(o.es);
    expect(second.messageId).toBe(first.messageId);
    expect(o.mailsTo(o.es)).toHaveLength(2);
    expect((await o.fr.get(`${path}/events`)).body.items).toHaveLength(1);
  });

  test('for one address holds up no other, and its own admin alone can send it again', async () => {
    const { path, reference } = await reminded();
    o.smtp.refusals.set(MAILBOXES.ES, 550);
    await o.deliver();
    expect(lastTo(o.es).subject).toContain('Recordatorio');
    expect(await warningCodes(o.fr, path)).toContain('reminder-undelivered');
    expect(await o.app.get(NoticesService).countFailedDeliveries()).toBe(1);
    const { items } = (await o.esAdmin.get('/deliveries/failures')).body;
    expect(items).toMatchObject([
      {
        to: MAILBOXES.ES,
        status: 'failed',
        reference,
        title: 'Reminder issued',
        lastError: expect.stringContaining('550'),
      },
    ]);
    for (const other of [o.frAdmin, o.operator]) {
      expect((await other.get('/deliveries/failures')).body.items).toEqual([]);
      expect((await other.post(`/deliveries/${items[0].id}/resend`)).status).toBe(404);
    }

    await o.esAdmin.patch('/administrations/ES', { email: 'mended@es.example.org' });
    await o.app.setClock('2027-02-20T09:00:00Z');
    await o.act(o.esAdmin, `/deliveries/${items[0].id}/resend`);
    await o.deliver();
    expect(lastTo('mended@es.example.org').messageId).toContain(items[0].id);
    expect((await o.fr.get(path)).body.deadline.lastDay).toBe('2027-03-16');
    expect(await warningCodes(o.fr, path)).not.toContain('reminder-undelivered');
    expect((await o.esAdmin.get('/deliveries/failures')).body.items).toEqual([]);
    expect((await o.fr.get(`${path}/mails`)).body.items).toContainEqual(
      expect.objectContaining({ to: 'mended@es.example.org', status: 'delivered', attempts: 2 }),
    );
  });

  test('of one officer’s copy does not mark a reminder that the mailbox has', async () => {
    const { path } = await reminded();
    o.smtp.refusals.set(o.es.caller.email, 550);
    await o.deliver();
    expect(await warningCodes(o.fr, path)).not.toContain('reminder-undelivered');
  });

  test('of one mail keeps the next behind it for ten minutes, and no longer', async () => {
    o.smtp.refusals.set(o.es.caller.email, 451);
    await o.lodge();
    await o.deliver();
    await o.app.database.query(
      `UPDATE deliveries SET failing_since = failing_since - interval '10 minutes'`,
    );
    await o.skipBackoff();
    await o.deliver();
    o.smtp.refusals.clear();
    const { reference } = await o.lodge();
    await o.deliver();
    expect(o.mailsTo(o.es)).toMatchObject([{ subject: expect.stringContaining(reference) }]);
  });

  test('of a letter to a side with no mailbox shows to the other side without its staff’s addresses', async () => {
    await o.setSide('ES', { email: null });
    const { path } = await reminded();
    for (const { caller } of [o.es, o.esAdmin]) o.smtp.refusals.set(caller.email, 550);
    await o.deliver();
    expect(await warningCodes(o.fr, path)).toContain('reminder-undelivered');
    const failed = async (user) =>
      (await user.get(`${path}/mails`)).body.items
        .filter(({ status }) => status === 'failed')
        .map(({ to }) => to);
    expect(await failed(o.fr)).toEqual([null, null]);
    expect(await failed(o.es)).toContain(o.esAdmin.caller.email);
  });

  test('that lasts five days is given up, and the next mail has its turn', async () => {
    o.smtp.refusals.set(o.es.caller.email, 451);
    await o.lodge();
    await o.deliver();
    await o.app.database.query(
      `UPDATE deliveries SET failing_since = failing_since - interval '5 days'`,
    );
    await o.lodge();
    await o.deliver();

    const { items } = (await o.esAdmin.get('/deliveries/failures')).body;
    expect(items.map(({ status }) => status)).toEqual(['pending', 'failed']);
    o.smtp.refusals.clear();
    expect(await o.act(o.esAdmin, '/deliveries/resend')).toEqual({ queued: 2 });
    await o.deliver();
    expect(o.mailsTo(o.es)).toHaveLength(2);
  });

  test('or a routine mail is forgotten after 90 days, and a letter’s record never', async () => {
    const { path } = await o.lodge();
    await o.deliver();
    await o.app.database.query(
      `UPDATE deliveries SET finished_at = finished_at - interval '91 days'`,
    );
    await o.act(o.fr, `${path}/comments`, { text: 'Recent.' });
    await o.app.get(NoticesService).prune();

    const left = await o.app.database.query(`SELECT (SELECT count(*) FROM deliveries) AS deliveries,
      (SELECT count(*) FROM delivery_items) AS items, (SELECT count(*) FROM notices WHERE audience IS NULL) AS outbox`);
    expect(left).toEqual([{ deliveries: '3', items: '3', outbox: '1' }]);
  });
});

describe('a side that takes part by correspondence', () => {
  beforeEach(() => o.setSide('ES', { byCorrespondence: true }));

  test('gets the letter, the form and the act’s files, and no link', async () => {
    const upload = async (filename, size) => ({
      id: (await o.act(o.fr, `/attachments?filename=${filename}`, Buffer.alloc(size, 1))).id,
    });
    const attachments = [await upload('study.pdf', 100), await upload('terrain.bin', 6_000_001)];
    const { reference } = await o.act(o.fr, '/requests', { station: o.station(), attachments });
    await o.deliver();
    for (const day of ['2027-02-06', '2027-02-14']) await o.dayPasses(day);
    await o.act(o.fr, `/requests/${reference}/reminder`);
    await o.deliver();
    await o.dayPasses('2027-03-17');

    const [lodging, warning, reminder, deemed] = o.mailsTo(MAILBOXES.ES);
    const [pdf, form, study] = lodging.attachments;
    expect(pdf.content.subarray(0, 5).toString()).toBe('%PDF-');
    expect(form.content.toString('latin1')).toContain('Hendaye port 1');
    expect(study).toMatchObject({ filename: 'study.pdf', content: Buffer.alloc(100, 1) });
    expect(lodging.text).toContain('pídase al remitente: terrain.bin');
    expect(lodging.headerNames).toContain('reply-to');
    expect([warning, reminder, deemed].map((mail) => mail.attachments.length)).toEqual([0, 2, 2]);
    for (const { text, html } of o.mailsTo(MAILBOXES.ES)) {
      expect(text).toContain(MAILBOXES.FR);
      expect(text + html).not.toMatch(/https?:/);
    }
  });

  test('has no letter written in its name', async () => {
    await o.act(o.fr, '/requests', {
      station: o.station({ country: 'ES' }),
      onBehalfOf: 'ES',
      occurredOn: '2027-01-07',
    });
    await o.deliver();
    expect(titles(o.frAdmin)).toEqual(['Request lodged']);
    expect(lastTo(o.frAdmin).text).toMatch(
      /on 7 January 2027\. This was recorded on its behalf.*6 February 2027/s,
    );
  });

  test('is sent no automatic reminder while its mailbox refuses mail, which the other side can see', async () => {
    await o.setSide('FR', { autoRemind: true });
    o.smtp.refusals.set(MAILBOXES.ES, 550);
    const { path } = await o.lodge();
    await o.deliver();
    await o.dayPasses('2027-02-14');
    expect((await o.fr.get(path)).body.status).toBe('overdue');

    o.smtp.refusals.clear();
    expect(await o.act(o.frAdmin, '/deliveries/resend')).toEqual({ queued: 1 });
    await o.deliver();
    await o.dayPasses('2027-02-15');
    expect((await o.fr.get(path)).body.deadline).toMatchObject({
      period: 'response',
      lastDay: '2027-03-16',
    });
    await o.dayPasses('2027-03-17');
    expect((await o.fr.get(path)).body.status).toBe('reminded');
  });

  const lateRefusal = {
    outcome: 'refused',
    text: 'It jams Irun.',
    onBehalfOf: 'ES',
    occurredOn: '2027-03-10',
  };

  test('sets a deemed agreement aside: the operator hears first and plainly, then all who were told', async () => {
    const { path } = await reminded();
    await o.dayPasses('2027-03-18');
    await o.act(o.fr, `${path}/service-entry`, { date: '2027-03-18' });
    await o.deliver();
    const told = new Set(o.smtp.mails.flatMap(({ to }) => to));
    await o.operator.put('/me/notices', { digest: true });
    o.smtp.mails.length = 0;
    await o.act(o.fr, `${path}/response`, lateRefusal);
    await o.app.runJob('dispatch');
    const queue = await o.app.database.query<{ id: string }>(
      `SELECT destination_id AS id FROM deliveries WHERE status = 'pending'
       ORDER BY next_attempt_at, destination_id <> $1 LIMIT 1`,
      [`user:${o.operator.caller.userId}`],
    );
    expect(queue).toEqual([{ id: `user:${o.operator.caller.userId}` }]);
    await o.deliver();

    expect(lastTo(o.operator).subject).toContain('URGENT: station in service without agreement');
    expect(lastTo(o.operator).text).toMatch(
      /in service since 18 March 2027.*certificate.*superseded.*refused on 10 March 2027.*It jams Irun/s,
    );
    for (const address of told)
      expect(titles(address)).toEqual([expect.stringContaining('URGENT')]);
  });

  test('moves a deemed agreement to a later day by a consent entered late, which is told as a change', async () => {
    const { path } = await reminded();
    const { extensions } = await o.act(o.fr, `${path}/extensions`, { days: 2, reason: 'A study.' });
    await o.deliver();
    await o.moveTo('2027-03-25');
    await o.act(o.fr, `${path}/extensions/${extensions[0].id}/accept`, {
      onBehalfOf: 'ES',
      occurredOn: '2027-03-10',
    });
    await o.deliver();
    const correction = o
      .mailsTo(o.operator)
      .find(({ subject }) => subject.includes('the agreement has changed'));
    expect(correction!.text).toMatch(/superseded.*deemed positive since 19 March 2027/s);
  });

  test('stops the news of a deemed agreement that is set aside before it has left', async () => {
    const { path } = await reminded();
    await o.deliver();
    await o.moveTo('2027-03-18');
    await o.queue();
    await o.act(o.fr, `${path}/response`, lateRefusal);
    await o.deliver();
    expect(titles(o.operator).slice(2)).toEqual(['URGENT: the agreement no longer stands']);
  });

  test('has a mistyped agreement struck out, which the operator hears just as plainly', async () => {
    const { path } = await o.lodge();
    await o.act(o.fr, `${path}/response`, { outcome: 'agreed', onBehalfOf: 'ES' });
    await o.deliver();
    await o.act(o.fr, `${path}/events/2/strike-out`, { reason: 'Another request’s letter.' });
    await o.deliver();
    expect(titles(o.operator).slice(1)).toEqual([
      'Agreed',
      'URGENT: the agreement no longer stands',
    ]);
  });
});

describe('an announcement', () => {
  test('of a change from the command line goes to the side’s admins, its mailbox and the former one', async () => {
    const user = {
      email: 'planted@es.example.org',
      name: 'Planted',
      role: 'operator',
      administration: 'ES',
      operator: 'Planted Móvil',
    } as const;
    await o.app.get(UsersService).add(COMMAND_LINE, user);
    await o.setSide('ES', { email: 'host@example.org' }, COMMAND_LINE);
    await o.deliver();

    expect(o.smtp.mails.flatMap(({ to }) => to).sort()).toEqual(
      [MAILBOXES.ES, 'host@example.org', o.esAdmin.caller.email].sort(),
    );
    expect(lastTo(o.esAdmin).text).toMatch(
      /planted@es.example.org was added.*Address: host@example.org/s,
    );
    expect(lastTo(MAILBOXES.ES).text).toContain('host@example.org');
  });

  test('of the day’s checkpoint takes its file to both mailboxes, or to the admins of a side with none', async () => {
    await o.lodge();
    await o.setSide('ES', { email: null });
    await o.app.runJob(CHECKPOINT_JOB);
    await o.deliver();

    const [{ digest }] = (await o.fr.get('/checkpoints')).body.items;
    const mails = o.smtp.mails.filter(({ text }) => text.includes(digest));
    expect(mails.flatMap(({ to }) => to).sort()).toEqual(
      [MAILBOXES.FR, o.esAdmin.caller.email].sort(),
    );
    for (const { text, attachments } of mails) {
      expect(text).toContain(`bidasoa verify --checkpoint ${attachments[0].filename}`);
      expect(attachments[0].content.toString()).toContain('signature');
    }
  });

  test('of a draft stays between the operator and its own Administration', async () => {
    const { id } = await o.act(o.operator, '/drafts', { station: o.station() });
    await o.deliver();
    await o.act(o.fr, '/drafts/return', { ids: [id], reason: 'Check the height.' });
    await o.deliver();

    expect(lastTo(o.frAdmin).text).toContain('Adour Mobile submitted for lodging: Hendaye port 1.');
    expect(o.mailsTo(o.operator)).toMatchObject([
      { text: expect.stringContaining('| Check the height.') },
    ]);
    expect([o.es, o.esAdmin, o.rival, MAILBOXES.ES].flatMap(o.mailsTo)).toEqual([]);
  });

  test('of a revision or a withdrawal goes to both sides, and of an arrangement to its operators too', async () => {
    await o.act(o.esAdmin, '/operators', { name: 'Ebro Móvil' });
    await o.act(o.frAdmin, '/agreement/revisions', {
      effectiveFrom: '2030-01-01',
      responseDays: 45,
      reason: 'Summer.',
    });
    const notice = await o.act(o.esAdmin, '/agreement/withdrawals');
    await o.act(o.esAdmin, `/agreement/withdrawals/${notice.id}/retract`);
    const operators = { frenchOperator: 'Adour Mobile', spanishOperator: 'Ebro Móvil' };
    await o.act(o.frAdmin, '/arrangements', {
      title: 'Txingudi',
      ...operators,
      fromMhz: 2110,
      toMhz: 2125,
      startsOn: '2027-02-01',
    });
    await o.deliver();

    for (const admin of [o.frAdmin, o.esAdmin]) {
      expect(lastTo(admin).text).toMatch(
        /1 January 2030.*45 days.*Summer.*six months.*July 2027.*retracted.*Txingudi/s,
      );
    }
    expect(o.mailsTo(o.operator).map(({ subject }) => subject)).toEqual([
      '[Sandbox] Arrangement between operators registered',
    ]);
    expect(o.mailsTo(o.rival)).toEqual([]);
  });
});

describe('a password reset', () => {
  test('mails one link that works, and answers the same for an unknown address', async () => {
    const { email } = o.rival.caller;
    const answers = [];
    for (const asked of [email.toUpperCase(), 'nobody@example.org']) {
      const { status, body } = await o.app.anonymous.post('/password-resets', { email: asked });
      answers.push({ status, body });
    }
    expect(answers).toEqual([
      { status: 202, body: '' },
      { status: 202, body: '' },
    ]);
    await o.deliver();
    expect(o.smtp.mails.map(({ to }) => to)).toEqual([[email]]);

    const link = new URL(/^https:\S+reset-password\S+/m.exec(lastTo(email).text)![0]);
    expect(link.origin).toBe(PUBLIC_URL);
    await o.act(o.app.anonymous, '/account-links/password', {
      secret: link.hash.slice(1),
      password: 'herons fish the estuary at dawn',
    });
    await o.deliver();
    expect(lastTo(email).subject).toBe('[Sandbox] Your password was set');
  });

  test('cannot be used to flood a mailbox', async () => {
    for (let i = 0; i < 6; i++) {
      await o.app.anonymous.post('/password-resets', { email: o.es.caller.email });
      await o.deliver();
    }
    // Two, if a five-minute slot happens to end in between.
    expect([1, 2]).toContain(o.mailsTo(o.es).length);
  });
});
