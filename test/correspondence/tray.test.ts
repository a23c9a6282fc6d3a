import { LIMITS } from '../../src/modules/correspondence/reading/mail';
import { pdfText } from '../evidence/pdf-text';
import { MAILBOXES } from '../notices/office';
import { verifyDatabase } from '../support/verify';
import { type Desk, EXPIRY, LAST_DAY, openDesk } from './desk';
import { file, mail, multipart, report, THEIR_OFFICER, withStatus } from './mails';

const MAY_GO = /may go on air/;

let desk: Desk;
beforeAll(async () => {
  desk = await openDesk();
});
afterAll(() => desk.close());

test('a reply holds the deemed agreement until it is dismissed, and the operator is told to go on air once', async () => {
  const { fr, operator } = desk;
  const { reference, letter } = await desk.remind();
  expect(letter.headerNames).toContain('reply-to');
  expect(letter.headerNames).not.toContain('auto-submitted');
  const source = mail('Texto reservado.', {
    From: 'x@ticket.example.net',
    'In-Reply-To': letter.messageId,
  });
  const message = await desk.drop(source);
  expect(message).toMatchObject({
    receivedOn: LAST_DAY,
    from: 'x@ticket.example.net',
    requests: [reference],
    holding: [reference],
    status: 'waiting',
  });
  expect((await desk.drop(source)).id).toBe(message.id);
  expect((await fr.get(`/correspondence/${message.id}/source`)).bytes).toEqual(source);
  expect(await desk.toldOperator(reference)).toEqual([]);
  expect(desk.mailsTo(desk.frAdmin).at(-1)!.text).toMatch(
    /A message is waiting[^]*records\snothing/i,
  );

  await desk.app.setClock(`${EXPIRY}T09:00:00Z`);
  expect(await desk.clearanceOf(reference)).toBe('held');
  await desk.moveTo('2027-03-19');
  expect(await desk.toldOperator(reference)).toEqual([
    expect.stringContaining('must stay off air'),
  ]);
  expect(
    desk.mailsTo(MAILBOXES.ES).filter(({ headerNames }) => !headerNames.includes('auto-submitted')),
  ).toEqual([]);

  await desk.dismiss(message, 'Il concerne Nive Télécom.');
  expect(await desk.clearanceOf(reference)).toBe('cleared');
  expect(await desk.toldOperator(reference)).toEqual([expect.stringMatching(MAY_GO)]);
  expect(desk.mailsTo(MAILBOXES.ES).at(-1)!.text).toContain('Il concerne Nive Télécom.');
  expect(await desk.wasAssignedOn('2027-03-18', reference)).toBe(false);
  expect(await desk.wasAssignedOn('2027-03-19', reference)).toBe(true);
  const certificate = async (reader) =>
    pdfText((await reader.get(`/requests/${reference}/certificate`)).bytes);
  expect(await certificate(fr)).toContain('Nive');
  expect(await certificate(operator)).not.toContain('Nive');

  const seen = [await operator.get(`/requests/${reference}/events`), await operator.get('/inbox')];
  expect(JSON.stringify(seen.map(({ body }) => body))).not.toMatch(/reservado|ticket|Nive|\.eml/);
  expect((await operator.get(`/correspondence/${message.id}`)).status).toBe(403);
  expect((await fr.post(`/correspondence/${message.id}/dismiss`, { reason: 'x' })).status).toBe(
    409,
  );
});

test('a mail that is dropped late takes the clearance back, and the operator is told at once', async () => {
  const { reference } = await desk.remind();
  await desk.dayPasses('2027-03-20');
  expect(await desk.toldOperator(reference)).toEqual([expect.stringMatching(MAY_GO)]);
  const source = mail(`Denegamos ${reference}.`);
  const message = await desk.drop(source);
  expect(await desk.clearanceOf(reference)).toBe('cleared');
  expect(await desk.toldOperator(reference)).toEqual([]);

  expect(await desk.drop(source, LAST_DAY)).toMatchObject({ id: message.id, receivedOn: LAST_DAY });
  expect(await desk.clearanceOf(reference)).toBe('held');
  expect(await desk.wasAssignedOn('2027-03-18', reference)).toBe(false);
  expect(await desk.toldOperator(reference)).toEqual([expect.stringContaining('URGENT')]);
});

test('a mail that answers some of its requests goes on holding the others', async () => {
  const { fr, act } = desk;
  const { references, letter } = await desk.remind(3);
  const message = await desk.drop(
    mail('No a la primera.', { References: letter.references.join(' ') }),
  );
  await desk.dayPasses(EXPIRY);
  const recorded = `/correspondence/${message.id}/recorded`;
  expect((await fr.post(recorded, {})).body.code).toBe('nothing-recorded');

  const [first, ...others] = references;
  await act(fr, `/requests/${first}/response`, {
    outcome: 'refused',
    text: 'Interferencia.',
    onBehalfOf: 'ES',
    occurredOn: message.receivedOn,
    attachments: [{ id: message.id }],
    ifVersion: (await desk.read(first)).version,
  });
  expect((await fr.post(recorded, { requests: references })).status).toBe(409);
  expect(await act(fr, recorded)).toMatchObject({ status: 'waiting', holding: others });
  expect(await desk.clearanceOf(others[0])).toBe('held');
  await desk.dismiss(message);
  expect(await desk.clearanceOf(others[0])).toBe('cleared');
  expect((await desk.read(first)).status).toBe('refused');
});

test('an answer file matches its requests, and records nothing until it is imported', async () => {
  const { fr, act } = desk;
  const { reference } = await desk.remind();
  const form = (await fr.get(`/exports/requests?format=form&q=${reference}`)).bytes;
  const message = await desk.drop(multipart([file('respuesta.txt', withStatus(form, 'C'))]));
  expect(message).toMatchObject({ requests: [reference], parts: [{ kind: 'answers' }] });
  expect((await desk.read(reference)).status).toBe('reminded');
  const { bytes } = await fr.get(`/correspondence/${message.id}/parts/1`);
  await act(fr, '/imports/answers?commit=true', bytes);
  expect((await act(fr, `/correspondence/${message.id}/recorded`)).status).toBe('recorded');
});

test('a mail that matches no request holds all that were open when it came, even one that is entered later', async () => {
  const { fr, act, station } = desk;
  const { reference } = await desk.remind();
  const message = await desk.drop(mail('Denegamos la estación de Hendaya.'));
  const late = await act(fr, '/requests', { station: station(), occurredOn: '2027-01-04' });
  await act(fr, `/requests/${late.id}/reminder`, { occurredOn: '2027-02-14' });
  await desk.moveTo(EXPIRY);
  const next = await act(fr, '/requests', { station: station(), occurredOn: EXPIRY });
  expect([await desk.clearanceOf(reference), await desk.clearanceOf(late.reference)]).toEqual([
    'held',
    'held',
  ]);
  expect(next.holds).toEqual([]);
  await desk.dismiss(message);
  expect(await desk.clearanceOf(late.reference)).toBe('cleared');
});

test('their own reference matches their request, and so holds none of ours', async () => {
  const theirs = await desk.act(desk.fr, '/requests', {
    station: desk.station({ country: 'ES', latitude: 43.3378, longitude: -1.7888 }),
    onBehalfOf: 'ES',
    theirReference: 'SETSI 27/0042',
  });
  const message = await desk.drop(mail('Sobre setsi\r\n27-0042.'));
  expect(message).toMatchObject({ requests: [theirs.reference], holding: [] });
});

test('a stranger, an out-of-office reply and a notice of delay hold nothing', async () => {
  const { reference, letter } = await desk.remind();
  for (const source of [
    mail(reference, { From: 'x@notes.example.org' }),
    mail('Ausente.', { 'In-Reply-To': letter.messageId, 'Auto-Submitted': 'auto-replied' }),
    report('delayed', letter.messageId),
  ])
    expect(await desk.drop(source)).toMatchObject({ status: 'waiting', requests: [reference] });
  await desk.moveTo(EXPIRY);
  expect(await desk.clearanceOf(reference)).toBe('cleared');
});

test('their mail holds however a colleague forwards it, and the list says which mails hold', async () => {
  const { reference } = await desk.remind();
  const forward = (text: string, Subject: string) =>
    desk.drop(mail(text, { From: 'collegue@fr.example.org', Subject }));
  const messages = [
    await forward(`Nouveau contact : ${THEIR_OFFICER}`, 'Annuaire'),
    await forward(`*De :* Subdirección General <\r\n${THEIR_OFFICER}>\r\nNo.`, 'Voir ceci'),
    await forward(`El lunes, <${THEIR_OFFICER}> escribió:\r\n> No.`, `Refus ${reference}`),
  ];
  expect(messages.map(({ holding }) => holding.includes(reference))).toEqual([false, true, true]);

  await desk.dismiss(messages[1]);
  const { items } = (await desk.fr.get('/correspondence?limit=100')).body;
  const listed = messages.map(({ id }) => items.find((one) => one.id === id));
  expect(listed.map(({ isHolding }) => isHolding)).toEqual([false, false, true]);
  await desk.dismiss(messages[2]);
});

test.each(['attachment', 'inline'])(
  'a mail that is forwarded as an %s part is read and matched',
  async (disposition) => {
    const { references } = await desk.remind(3);
    const theirs = multipart([
      `\r\nSe deniega ${references[1]}.`,
      file('carta.pdf', Buffer.from('%PDF')),
    ])
      .toString()
      .replaceAll('cut', 'inner');
    const message = await desk.drop(
      multipart(
        [`Content-Type: message/rfc822\r\nContent-Disposition: ${disposition}\r\n\r\n${theirs}`],
        { From: 'collegue@fr.example.org', Subject: references[0] },
      ),
    );
    expect(message).toMatchObject({
      holding: references.slice(0, 2),
      text: expect.stringContaining('Se deniega'),
    });
    const { bytes } = await desk.fr.get(
      `/correspondence/${message.id}/parts/${message.parts.length}`,
    );
    expect(bytes.toString()).toBe('%PDF');
    await desk.dismiss(message);
  },
);

test('an old mail that theirs encloses does not keep it from holding the other requests', async () => {
  const { references } = await desk.remind(2);
  const message = await desk.drop(
    multipart([
      '\r\nDenegamos la de Irún, como la otra.',
      file('antiguo.eml', mail(references[0])),
    ]),
  );
  expect(message.holding).toEqual(expect.arrayContaining(references));
  await desk.dismiss(message);
});

test('a mail about a closed request holds its replacement, and all that are open if it encloses a document', async () => {
  const { reference: open } = await desk.remind();
  const closed = await desk.lodge();
  await desk.act(desk.fr, `/requests/${closed.reference}/withdrawal`, { reason: 'Moved' });
  expect((await desk.drop(mail(`Gracias por ${closed.reference}.`))).holding).toEqual([]);
  const enclosing = await desk.drop(
    multipart([file('carta.pdf', Buffer.from('%PDF'))], { Subject: closed.reference }),
  );
  expect(enclosing.holding).toContain(open);
  await desk.dismiss(enclosing);
  const next = await desk.act(desk.fr, '/requests', {
    station: closed.station,
    operator: closed.operator,
    replaces: closed.reference,
  });
  const message = await desk.drop(
    mail(`Denegamos la que sustituye a ${closed.reference}.\r\n> ${open}`),
  );
  expect(message).toMatchObject({ named: [closed.reference], holding: [open, next.reference] });
  await desk.dismiss(message);
});

test('a ticket system’s refusal holds, and its answer to the dismissal does not', async () => {
  const { reference } = await desk.remind();
  const refusal = await desk.drop(
    mail(`Se deniega ${reference}.`, { 'Auto-Submitted': 'auto-replied' }),
  );
  expect(refusal.holding).toEqual([reference]);
  await desk.dismiss(refusal);
  await desk.deliver();
  const told = { 'In-Reply-To': desk.mailsTo(MAILBOXES.ES).at(-1)!.messageId };
  const answer = await desk.drop(
    mail('Recibido.', { ...told, 'Auto-Submitted': 'auto-generated' }),
  );
  expect(answer).toMatchObject({ status: 'waiting', holding: [] });
});

test('a bounce undoes the dispatch if it came before the expiry, however late it is read', async () => {
  const { reference, letter } = await desk.remind();
  await desk.dayPasses(EXPIRY);
  await desk.toldOperator(reference);
  const bounce = report('failed', letter.messageId);
  expect((await desk.drop(bounce)).status).toBe('waiting');
  expect(await desk.clearanceOf(reference)).toBe('cleared');

  expect((await desk.drop(bounce, LAST_DAY)).status).toBe('recorded');
  expect((await desk.read(reference)).holds).toMatchObject([{ code: 'not-dispatched' }]);
  expect(await desk.toldOperator(reference)).toEqual([expect.stringContaining('URGENT')]);
  expect(desk.mailsTo(desk.frAdmin).at(-1)!.text).toContain('did not arrive');
  const failures = (await desk.frAdmin.get('/deliveries/failures')).body.items;
  expect(failures).toMatchObject([{ lastError: expect.stringContaining('User unknown') }]);

  await desk.act(desk.frAdmin, '/deliveries/resend');
  await desk.deliver();
  expect(await desk.read(reference)).toMatchObject({
    status: 'reminded',
    holds: [],
    deadline: { startsOn: EXPIRY },
  });
});

test('a mail that is too large or is no mail waits as such, and bad input is refused', async () => {
  const { reference, letter } = await desk.remind();
  const large = mail('x'.repeat(LIMITS.bytes), { 'In-Reply-To': letter.messageId });
  expect(await desk.drop(large)).toMatchObject({
    warning: 'too-large',
    from: THEIR_OFFICER,
    holding: [reference],
  });
  expect(await desk.drop(Buffer.from([0xd0, 0xcf, 0, 0x11]))).toMatchObject({
    warning: 'unreadable',
    status: 'waiting',
  });
  const refusal = async (path: string, body: Buffer) =>
    (await desk.fr.post(path, body)).body.errors[0].field;
  expect(await refusal(`/correspondence?receivedOn=${EXPIRY}`, mail('x'))).toBe('receivedOn');
  expect(await refusal('/correspondence', Buffer.alloc(0))).toBe('file');
});

test('the list comes newest first over its pages, and each side has its own', async () => {
  const page = async (query: string) => (await desk.fr.get(`/correspondence?${query}`)).body;
  const [all, first] = [await page('limit=200'), await page('limit=2')];
  expect([...first.items, ...(await page(`cursor=${first.nextCursor}`)).items]).toEqual(all.items);
  const days = all.items.map(({ receivedOn }) => receivedOn);
  expect(days).toEqual(days.toSorted().reverse());
  await desk.setSide('ES', { byCorrespondence: false });
  expect((await desk.es.get('/correspondence')).body.items).toEqual([]);
  expect((await desk.es.get(`/correspondence/${all.items[0].id}`)).status).toBe(404);
});

test('verify finds every row as the histories give it', async () => {
  expect((await verifyDatabase(desk.app)).faults).toEqual(new Set());
});
