import { unzipSync } from 'fflate';
import { SWEEP_JOB } from '../../src/modules/deadlines/deadlines.job';
import { pdfText } from '../evidence/pdf-text';
import { MAILBOXES } from '../notices/office';
import { lodge, ok, setAbsent, typesOf } from '../requests/desk';
import { startApp } from '../support/app';
import {
  AGREED,
  type Border,
  certificateOf,
  codesOf,
  ES,
  openBorder,
  refusalOf,
  verdictOn,
} from './border';

describe('with no way to reach the other side', () => {
  let app, fr, request;
  const on = async (day) => {
    await app.setClock(`${day}T09:00:00Z`);
    await app.runJob(SWEEP_JOB);
  };
  const post = async (route, body = {}) => ok(await fr.post(`${request.path}/${route}`, body));

  beforeEach(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
    fr = await app.addUser();
    request = await lodge(fr);
  });
  afterEach(() => app.close());

  test('the lodging is accepted with a warning, and the job sends no reminder', async () => {
    await app.database.query(`UPDATE administrations SET auto_remind = true`);
    expect([codesOf(request.warnings), codesOf(request.holds)]).toEqual([
      ['not-dispatched'],
      ['not-dispatched'],
    ]);
    expect(ok(await fr.get('/requests/way'))).toEqual({ to: 'ES', way: 'none' });
    await app.runJob('dispatch');
    expect(ok(await fr.get('/inbox')).items.map(({ kind }) => kind)).toContain('hold');
    await on('2027-02-14');
    await post('events/1/dispatch', { on: '2027-01-14', means: 'post' });
    await on('2027-03-17');
    expect(ok(await fr.get(request.path)).status).toBe('overdue');
  });

  test('a bulk dispatch takes the letter of the day that it names', async () => {
    await setAbsent(app, 'ES');
    for (const day of ['2027-01-15', '2027-01-16']) {
      await on(day);
      const { extensions } = await post('extensions', { days: 10, reason: 'Study' });
      await post(`extensions/${extensions.at(-1).id}/retract`);
    }
    const letter = { type: 'extension-proposed', day: '2027-01-16' };
    const posted = { requests: [request.reference], on: '2027-01-16', means: 'post' };
    expect(ok(await fr.post('/bulk/dispatch', { ...letter, ...posted })).done).toBe(1);
    const waiting = ok(await fr.get('/letters')).items.filter(({ type }) => type === letter.type);
    expect(waiting.map(({ day }) => day)).toEqual(['2027-01-15']);
  });

  test('silence clears nothing until both letters are on record as having left', async () => {
    await setAbsent(app, 'ES');
    await on('2027-02-14');
    await post('reminder');
    await on('2027-03-17');
    expect(ok(await fr.get(request.path)).status).toBe('deemed-positive');
    expect(await verdictOn(fr, request.reference)).toEqual(['held', 'not-dispatched']);
    expect(ok(await fr.get('/letters')).items).toEqual([
      { type: 'lodged', day: '2027-01-14', hasForm: true, requests: [request.reference] },
      { type: 'reminder-sent', day: '2027-02-14', hasForm: true, requests: [request.reference] },
    ]);
    expect(codesOf((await post('service-entry', { date: '2027-03-17' })).warnings)).toContain(
      'in-service-without-consent',
    );

    await post('events/3/dispatch', { on: '2027-02-14', means: 'courier' });
    expect(await verdictOn(fr, request.reference)).toEqual(['held', 'not-dispatched']);
    await post('events/1/dispatch', { on: '2027-01-14', means: 'post' });
    expect(await verdictOn(fr, request.reference)).toEqual(['cleared']);
    expect(await certificateOf(fr, request.reference)).toMatch(
      /Expédition par la poste : dépôt du 14 janvier 2027.*sans pièce justificative.*Expédition par coursier : relance/,
    );
  });

  test('a letter that is printed late gives the dates that follow from today', async () => {
    await on('2027-01-20');
    expect(pdfText((await fr.get('/letters/lodged')).bytes)).toContain(
      'au plus tard le 19 février 2027',
    );
    const { deadline } = await post('events/1/dispatch', { on: '2027-01-20', means: 'hand' });
    expect(deadline).toMatchObject({ startsOn: '2027-01-20', lastDay: '2027-02-19' });
  });

  test('a late dispatch of the lodging sets aside the reminder, but a consent stands', async () => {
    await setAbsent(app, 'ES');
    await on('2027-02-14');
    await post('reminder');
    const { extensions } = await post('extensions', {
      ...ES,
      until: '2027-06-30',
      reason: 'Study',
    });
    await post(`extensions/${extensions[0].id}/accept`);
    await on('2027-03-01');
    const after = await post('events/1/dispatch', { on: '2027-03-01', means: 'post' });
    expect(after).toMatchObject({
      status: 'awaiting-response',
      deadline: { period: 'response', originalLastDay: '2027-03-31', lastDay: '2027-06-30' },
    });
  });

  test('a dispatch is dated from its act to today, and never before one on record', async () => {
    await setAbsent(app, 'ES');
    await on('2027-01-20');
    const tried = async (day, means = 'post', sequence = 1) =>
      refusalOf(await fr.post(`${request.path}/events/${sequence}/dispatch`, { on: day, means }));
    expect(await tried('2027-01-13')).toEqual([400, 'dispatch-date-out-of-range']);
    expect(await tried('2027-01-21')).toEqual([400, 'dispatch-date-out-of-range']);
    expect((await tried('2027-01-18', 'mail'))[0]).toBe(400);
    await post('events/1/dispatch', { on: '2027-01-18', means: 'post' });
    expect(await tried('2027-01-17')).toEqual([409, 'dispatched-later']);
    const struck = await post('events/2/strike-out', { reason: 'It never left.' });
    expect([struck.deadline.lastDay, codesOf(struck.holds)]).toEqual([
      '2027-02-17',
      ['not-dispatched'],
    ]);
    expect(await tried('2027-01-17')).toEqual([409, 'dispatched-later']);
    await post('response', { ...ES, ...AGREED });
    expect(await tried('2027-01-20', 'post', 4)).toEqual([409, 'needs-no-dispatch']);
  });

  test('what the other side wrote before a missing dispatch was recorded has to be answered for', async () => {
    await setAbsent(app, 'ES');
    await post('events/1/dispatch', { on: '2027-01-14', means: 'post' });
    await on('2027-02-14');
    await post('reminder');
    await on('2027-03-20');
    await post('comments', { ...ES, text: 'We never had a reminder.' });
    expect(refusalOf(await fr.post(`${request.path}/confirmation`, { reason: 'Sure' }))).toEqual([
      409,
      'nothing-to-confirm',
    ]);
    await post('events/4/dispatch', { on: '2027-02-14', means: 'post' });
    await post('events/6/strike-out', { reason: 'Inconvenient' });
    expect(await verdictOn(fr, request.reference)).toEqual(['held', 'disputed']);
    await post('confirmation', { reason: 'We hold the postal receipt.' });
    expect(await verdictOn(fr, request.reference)).toEqual(['cleared']);
    expect(await certificateOf(fr, request.reference)).toContain('We hold the postal receipt.');
  });

  test('entering the reminder again as declared does not get round that', async () => {
    await setAbsent(app, 'ES');
    await post('events/1/dispatch', { on: '2027-01-14', means: 'post' });
    await on('2027-02-14');
    await post('reminder');
    await on('2027-03-20');
    await post('comments', { ...ES, text: 'We never had a reminder.' });
    await post('events/4/correction', { reason: 'It left', act: { occurredOn: '2027-02-14' } });
    expect(await verdictOn(fr, request.reference)).toEqual(['held', 'disputed']);
  });

  test('a side that joins gets its whole period from that day', async () => {
    await on('2027-02-14');
    await post('reminder');
    await on('2027-03-10');
    const es = await app.addUser({ administration: 'ES' });
    await app.runJob('joining');
    expect(ok(await es.get(request.path))).toMatchObject({
      status: 'awaiting-response',
      holds: [],
      undispatched: [],
      deadline: { lastDay: '2027-04-09' },
    });
    expect(await typesOf(es, request)).toEqual([
      'lodged',
      'reminder-offered',
      'reminder-sent',
      'dispatched',
      'set-aside',
    ]);
    expect(
      (await es.post(`${request.path}/events/1/dispatch`, { on: '2027-03-10', means: 'post' }))
        .status,
    ).toBe(403);
  });
});

describe('by mail', () => {
  let b: Border;
  beforeAll(async () => void (b = await openBorder()));
  beforeEach(() => b.begin());
  afterAll(() => b.close());

  test('a letter that the mail server takes at once leaves with its act, and is kept as it was sent', async () => {
    const request = await b.lodge();
    expect(request.warnings).toEqual([]);
    await b.dayPasses('2027-01-15');
    expect((await b.events(request))[0].dispatch).toEqual({ on: '2027-01-14', means: 'mail' });
    expect(await b.read(request)).toMatchObject({
      version: request.version,
      holds: [],
      attachments: [],
    });

    const [sent] = b
      .mailsTo(MAILBOXES.ES)
      .find(({ subject }) => subject.includes(request.reference)).attachments;
    const archive = unzipSync((await b.fr.get(`${request.path}/archive`)).bytes);
    expect(sent.content.equals(archive['letters/1-lodged.pdf'])).toBe(true);
    expect(pdfText(sent.content)).toMatch(/^FRANCE ANFR (?!ESPAÑA)/);
  });

  test('a mail that waited over an hour counts from the day on which it left', async () => {
    const request = await b.lodge();
    await b.queue();
    await b.app.database.query(`UPDATE notices SET queued_at = now() - interval '61 minutes'`);
    await b.dayPasses('2027-01-16');
    expect((await b.read(request)).deadline).toMatchObject({
      startsOn: '2027-01-16',
      lastDay: '2027-02-15',
    });
  });

  test('a reminder that the mailbox refuses clears nothing, and runs from the day on which it is sent again', async () => {
    const request = await b.lodge();
    await b.deliver();
    await b.moveTo('2027-02-14');
    b.smtp.refusals.set(MAILBOXES.ES, 550);
    await b.do(request, 'reminder');
    await b.deliver();
    await b.deliver();
    expect(b.mailsTo(b.frAdmin).at(-1).subject).toContain('Silence will not clear this station');

    await b.dayPasses('2027-03-17');
    expect(await b.verdict(request)).toEqual(['held', 'not-dispatched']);
    expect(b.mailsTo(b.operator).at(-1).subject).toContain('Held: the station must stay off air');
    expect(
      b
        .mailsTo(b.operator)
        .map(({ text }) => text)
        .join(),
    ).not.toContain('may go on air');

    await b.moveTo('2027-03-25');
    b.smtp.refusals.clear();
    await b.act(b.frAdmin, '/deliveries/resend');
    await b.deliver();
    const letter = b.mailsTo(MAILBOXES.ES).find(({ subject }) => subject.includes('Relance'));
    expect(letter.text).toMatch(/vous envoie le 25 mars 2027.*au plus tard le 24 avril 2027/s);
    expect(await b.read(request)).toMatchObject({
      status: 'reminded',
      holds: [],
      deadline: { lastDay: '2027-04-24' },
    });
    await b.dayPasses('2027-04-25');
    expect(await b.verdict(request)).toEqual(['cleared']);
    expect(b.mailsTo(b.operator).at(-1).text).toContain('may go on air');
  });

  test('with both sides in the register, mail moves no date', async () => {
    await b.setSide('ES', { byCorrespondence: false });
    b.smtp.refusals.set(MAILBOXES.ES, 550);
    const request = await b.reminded();
    await b.moveTo('2027-03-17');
    b.smtp.refusals.clear();
    await b.act(b.esAdmin, '/deliveries/resend');
    await b.deliver();
    expect((await b.latest(request, 'reminder-sent')).dispatch).toEqual({
      on: '2027-02-14',
      means: 'register',
    });
    expect(await b.verdict(request)).toEqual(['cleared']);
  });
});
