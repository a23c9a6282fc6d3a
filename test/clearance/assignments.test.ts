import { parse } from 'csv-parse/sync';
import { pdfText } from '../evidence/pdf-text';
import { MAILBOXES } from '../notices/office';
import { read } from '../reading/files';
import { fieldsOf, ok } from '../requests/desk';
import { runCli } from '../support/cli';
import {
  AGREED,
  type Border,
  certificateOf,
  codesOf,
  ES,
  openBorder,
  REFUSED,
  refusalOf,
} from './border';

let b: Border;
beforeAll(async () => void (b = await openBorder()));
afterAll(async () => {
  expect(await runCli(['verify'], { databaseUrl: b.app.databaseUrl })).toMatchObject({ code: 0 });
  await b.close();
});

let sites = 0;
let name: string;
beforeEach(() => void (name = `Site ${++sites} here`));

const end = ({ path }, date, rest = {}, user = b.fr) =>
  user.post(`${path}/service-end`, { date, ...rest });
const register = async (on, user = b.fr, query = '') =>
  ok(await user.get(`/assignments?q=${name}&on=${on}${query}`)).items;
const inForce = async (on) =>
  (await register(on)).map(({ reference, onAir }) => [reference, onAir]);
const listed = async (service) =>
  ok(await b.fr.get(`/requests/references?q=${name}&service=${service}`)).items;

async function replacing({ reference }) {
  const request = await b.act(b.fr, '/requests', {
    station: b.station({ name }),
    operator: 'Adour Mobile',
    replaces: reference,
  });
  return { ...request, path: `/requests/${request.id}` };
}

describe('with both sides in the register', () => {
  beforeEach(() => b.reset());

  /** Agreed on 20 January. */
  async function agreed(response = AGREED) {
    const request = await b.lodge({ name, serviceDate: '2027-04-01' });
    await b.moveTo('2027-01-20');
    await b.do(request, 'response', response, b.es);
    return request;
  }

  test('the register follows a line through its agreement, its replacement and its end, which revives nothing', async () => {
    const first = await agreed({ outcome: 'agreed-with-conditions', text: 'Downtilt of 6°' });
    await b.moveTo('2027-02-10');
    await b.do(first, 'service-entry', { date: '2027-02-01' });
    const second = await replacing(first);
    const onTheTenth = await register('2027-02-10');
    await b.moveTo('2027-02-20');
    await b.do(second, 'response', AGREED, b.es);
    expect(await listed('uncleared')).toEqual([first.reference]);
    expect(await register('2027-02-20')).toMatchObject([{ onAirUnder: first.reference }]);
    await b.moveTo('2027-03-10');
    ok(await end(first, '2027-02-25'));
    await b.do(second, 'service-entry', { date: '2027-02-25' });
    ok(await end(second, '2027-03-05', { reason: 'UMTS switched off' }));

    const days = {
      '2027-01-19': [],
      '2027-01-20': [[first.reference, false]],
      '2027-02-01': [[first.reference, true]],
      '2027-02-19': [[first.reference, true]],
      '2027-02-20': [[second.reference, false]],
      '2027-03-04': [[second.reference, true]],
      '2027-03-05': [],
      '2027-03-10': [],
    };
    for (const [day, expected] of Object.entries(days))
      expect([day, await inForce(day)]).toEqual([day, expected]);
    expect(await register('2027-02-10')).toEqual(onTheTenth);
    expect(onTheTenth).toMatchObject([
      { clearance: 'cleared-with-conditions', conditions: 'Downtilt of 6°', line: [] },
    ]);
    expect(await register('2027-03-01', b.operator, '&service=on-air')).toMatchObject([
      { line: [first.reference] },
    ]);
    expect(await register('2027-03-01', b.rival)).toEqual([]);
    expect([await b.verdict(first), await b.verdict(second)]).toEqual([
      ['not-cleared'],
      ['not-cleared'],
    ]);
    expect([await listed('uncleared'), codesOf((await b.read(first)).warnings)]).toEqual([[], []]);
  });

  test('each format gives the register as it stood, and the form as an overall list', async () => {
    const request = await agreed();
    await b.moveTo('2027-03-10');
    await b.do(request, 'service-entry', { date: '2027-02-01' });
    ok(await end(request, '2027-03-01'));
    const file = (format, on = '2027-01-31') =>
      b.es.get(`/exports/assignments?q=${name}&on=${on}&format=${format}`);
    expect(parse(ok(await file('csv')), { columns: true, bom: true })).toMatchObject([
      {
        reference: request.reference,
        clearance: 'cleared',
        inServiceFrom: '',
        inServiceUntil: '',
        asOn: '2027-01-31',
        clearanceToday: 'not-cleared',
      },
    ]);
    for (const format of ['xlsx', 'ods', 'form'])
      expect(read((await file(format)).bytes).rows).toMatchObject([
        { station: { name }, errors: [] },
      ]);
    const form = ok(await file('form'));
    expect([form[82], form.slice(192, 200), form[219 + 187]]).toEqual(['O', '31012027', 'C']);
    const empty = ok(await file('form', '2027-03-01'));
    expect([empty[82], empty.length]).toEqual(['O', 219]);
    for (const path of ['/assignments', '/assignments/sites', '/exports/assignments'])
      expect(fieldsOf(await b.fr.get(`${path}?on=2027-03-11`))).toEqual([400, 'on']);
    expect(fieldsOf(await b.fr.get('/exports/requests?inForceOn=2027-03-11'))).toEqual([
      400,
      'inForceOn',
    ]);
  });

  test('only the requester ends a service, once, from the entry or the outcome to today', async () => {
    const open = await b.lodge();
    expect(refusalOf(await end(open, '2027-01-14'))).toEqual([409, 'nothing-to-end']);
    const request = await agreed();
    await b.moveTo('2027-02-10');
    expect([
      (await end(request, '2027-02-10', {}, b.es)).status,
      (await end(request, '2027-02-10', {}, b.operator)).status,
    ]).toEqual([403, 403]);
    for (const date of ['2027-01-19', '2027-02-11'])
      expect(fieldsOf(await end(request, date))).toEqual([400, 'date']);
    await b.do(request, 'service-entry', { date: '2027-02-01' });
    expect(fieldsOf(await end(request, '2027-01-31'))).toEqual([400, 'date']);
    expect(ok(await end(request, '2027-02-01'))).toMatchObject({
      status: 'agreed',
      clearance: 'not-cleared',
      inServiceUntil: '2027-02-01',
    });
    expect(refusalOf(await end(request, '2027-02-10'))).toEqual([409, 'service-has-ended']);
  });

  test('an agreement that is given up cannot enter service, and its certificate is superseded', async () => {
    const request = await agreed();
    const [{ code }] = ok(await b.fr.get(`${request.path}/certificates`)).items;
    await b.moveTo('2027-04-02');
    expect(await listed('late')).toEqual([request.reference]);
    await b.deliver();
    b.smtp.mails.length = 0;
    const { results } = await b.act(b.fr, '/bulk/service-end', {
      requests: [request.id],
      date: '2027-04-02',
    });
    expect(results[0].effect.clearance).toBe('not-cleared');
    expect(
      refusalOf(await b.fr.post(`${request.path}/service-entry`, { date: '2027-04-02' })),
    ).toEqual([409, 'service-has-ended']);
    expect([await listed('late'), await listed('ended')]).toEqual([[], [request.reference]]);
    expect(
      ok(await b.app.anonymous.get(`/certificates/${request.reference}/${code}`)),
    ).toMatchObject({
      clearance: 'not-cleared',
      superseded: { cause: 'service-ended', on: '2027-04-02' },
    });
    expect(await certificateOf(b.operator, request.reference)).toContain(
      'L’assignation a pris fin le 2 avril 2027',
    );
    await b.deliver();
    expect(b.mailsTo(b.operator)[0].text).toContain('may no longer be on air');
    expect(b.mailsTo(b.es)).toHaveLength(1);
    const again = await b.act(b.fr, '/requests', { station: request.station });
    expect(codesOf(again.warnings)).not.toContain('repeats-request');
  });

  test('the requester corrects either day and both are kept, but it cannot strike out the end', async () => {
    const request = await agreed();
    await b.moveTo('2027-03-10');
    await b.do(request, 'service-entry', { date: '2027-02-01' });
    ok(await end(request, '2027-03-01'));
    const correct = (type, date) =>
      b.onEvent(request, type, 'correction', { reason: 'Mistyped', act: { date } });
    expect(await b.latest(request, 'service-ended')).toMatchObject({
      correctable: true,
      strikable: false,
    });
    expect((await b.events(request, b.es)).filter(({ correctable }) => correctable)).toEqual([]);
    expect(
      (
        await b.es.post(`${request.path}/events/3/correction`, {
          reason: 'No',
          act: { date: '2027-02-02' },
        })
      ).status,
    ).toBe(403);
    expect((await b.strike(request, 'service-ended')).status).toBe(403);
    expect(fieldsOf(await correct('service-entered', '2027-03-02'))).toEqual([400, 'act.date']);
    expect(fieldsOf(await correct('service-ended', '2027-01-31'))).toEqual([400, 'act.date']);
    ok(await correct('service-entered', '2027-02-11'));
    const after = ok(await correct('service-ended', '2027-03-03'));

    expect(after).toMatchObject({
      inServiceFrom: '2027-02-11',
      inServiceUntil: '2027-03-03',
      clearance: 'not-cleared',
      undispatched: [],
    });
    const days = (await b.events(request)).flatMap(({ data, annulledBy }) =>
      data.date ? [[data.date, annulledBy === null]] : [],
    );
    expect(days).toEqual([
      ['2027-02-01', false],
      ['2027-03-01', false],
      ['2027-02-11', true],
      ['2027-03-03', true],
    ]);
    expect([await inForce('2027-02-10'), await inForce('2027-03-02')]).toEqual([
      [[request.reference, false]],
      [[request.reference, true]],
    ]);
    expect(await certificateOf(b.es, request.reference)).toMatch(/1er mars 2027.*3 mars 2027/s);
  });

  test.each([
    ['before', 'not-cleared'],
    ['after', 'cleared'],
  ])(
    'an end recorded %s a replacement is rectified to a refusal leaves the earlier agreement %s',
    async (when, clearance) => {
      const first = await agreed();
      const second = await replacing(first);
      await b.do(second, 'response', AGREED, b.es);
      await b.do(second, 'service-entry', { date: '2027-01-20' });
      await b.moveTo('2027-02-10');
      if (when === 'before') ok(await end(second, '2027-02-01'));
      const [{ id }] = (await b.do(second, 'rectifications', { ...REFUSED, reason: 'Wrong' }, b.es))
        .rectifications;
      await b.do(second, `rectifications/${id}/accept`);
      if (when === 'after') ok(await end(second, '2027-02-01'));
      ok(
        await b.onEvent(second, 'service-ended', 'correction', {
          reason: 'Mistyped',
          act: { date: '2027-02-02' },
        }),
      );
      expect(await b.verdict(first)).toEqual([clearance]);
      expect(await inForce('2027-02-10')).toEqual(
        when === 'after' ? [[first.reference, false]] : [],
      );
    },
  );

  test('a station that a rectification has left on air without agreement can be switched off', async () => {
    const request = await agreed();
    await b.do(request, 'service-entry', { date: '2027-01-20' });
    await b.moveTo('2027-02-10');
    const [{ id }] = (
      await b.do(request, 'rectifications', { ...REFUSED, reason: 'Wrong request' }, b.es)
    ).rectifications;
    await b.do(request, `rectifications/${id}/accept`);
    expect([await inForce('2027-02-09'), await inForce('2027-02-10')]).toEqual([
      [[request.reference, true]],
      [],
    ]);
    expect(await listed('uncleared')).toEqual([request.reference]);
    expect(codesOf(ok(await end(request, '2027-02-10')).warnings)).toEqual([]);
  });
});

describe('with Spain by correspondence', () => {
  beforeEach(() => b.begin());

  test('the letter of an end of service carries the form with status R, and once it has left nothing brings the agreement back', async () => {
    const request = await b.reminded();
    await b.dayPasses('2027-04-01');
    b.smtp.mails.length = 0;
    ok(await end(request, '2027-03-20', { reason: 'Site abandonné' }));
    await b.deliver();
    const [mail] = b.mailsTo(MAILBOXES.ES);
    const file = (ending) =>
      mail.attachments.find(({ filename }) => filename.endsWith(ending)).content;
    expect(file('.txt').toString()[219 + 187]).toBe('R');
    expect(pdfText(file('.pdf'))).toMatch(/Asignación suprimida el 20 de marzo de 2027/);

    expect(refusalOf(await b.strike(request, 'service-ended'))).toEqual([
      409,
      'already-dispatched',
    ]);
    ok(
      await b.onEvent(request, 'service-ended', 'correction', {
        reason: 'Mistyped',
        act: { date: '2027-03-21' },
      }),
    );
    expect(refusalOf(await b.strike(request, 'service-ended'))).toEqual([
      409,
      'already-dispatched',
    ]);
    await b.do(request, 'response', { ...AGREED, ...ES, occurredOn: '2027-03-10' });
    expect(await b.verdict(request)).toEqual(['not-cleared']);
  });

  test('an end that was entered on the wrong request can be struck out before its letter leaves', async () => {
    const request = await b.reminded();
    await b.dayPasses('2027-04-01');
    ok(await end(request, '2027-04-01'));
    ok(await b.strike(request, 'service-ended'));
    expect(await b.verdict(request)).toEqual(['cleared']);
  });

  test('a station that a late refusal leaves on air is listed until it is switched off, and the refusal stands', async () => {
    const request = await b.reminded();
    name = request.reference;
    await b.dayPasses('2027-04-01');
    await b.do(request, 'service-entry', { date: '2027-03-20' });
    await b.do(request, 'response', { ...REFUSED, ...ES, occurredOn: '2027-03-10' });
    expect(await listed('uncleared')).toEqual([request.reference]);
    expect(fieldsOf(await end(request, '2027-03-19'))).toEqual([400, 'date']);
    expect(ok(await end(request, '2027-04-01'))).toMatchObject({ status: 'refused' });
    expect(await listed('uncleared')).toEqual([]);
    const { items } = ok(await b.fr.get(`${request.path}/certificates`));
    expect(items.map(({ superseded }) => superseded?.cause).sort()).toEqual([
      'set-aside',
      undefined,
    ]);
  });

  test('a held agreement enters the register on the day of its confirmation', async () => {
    const request = await b.reminded();
    name = request.reference;
    await b.do(request, 'response', { ...REFUSED, ...ES, occurredOn: '2027-02-14' });
    await b.moveTo('2027-04-01');
    ok(await b.strike(request, 'responded'));
    await b.do(request, 'service-entry', { date: '2027-03-20' });
    expect([await inForce('2027-04-01'), await listed('uncleared')]).toEqual([
      [],
      [request.reference],
    ]);
    await b.moveTo('2027-04-05');
    await b.do(request, 'confirmation', { reason: 'The letter was about another station' });
    expect([await inForce('2027-04-04'), await inForce('2027-04-05')]).toEqual([
      [],
      [[request.reference, true]],
    ]);
  });
});
