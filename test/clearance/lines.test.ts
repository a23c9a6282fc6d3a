import { MAILBOXES } from '../notices/office';
import { lodge, ok } from '../requests/desk';
import { AGREED, type Border, codesOf, ES, openBorder, REFUSED, refusalOf } from './border';

let b: Border;
beforeAll(async () => void (b = await openBorder()));
beforeEach(() => b.begin());
afterAll(() => b.close());

const replace = ({ reference, station }, rest = {}) =>
  lodge(b.fr, { station, operator: 'Adour Mobile', replaces: reference, ...rest });

async function answered(lodging, response) {
  const request = await lodging;
  await b.do(request, 'response', { ...ES, ...response });
  return request;
}

async function inForce(...line) {
  const verdicts = await Promise.all(line.map(b.verdict));
  return line.filter((_, at) => verdicts[at][0] === 'cleared').map(({ reference }) => reference);
}

test('an agreement supersedes every earlier one of its line, through a refusal, while it stands', async () => {
  const first = await answered(b.lodge(), AGREED);
  const second = await answered(replace(first), REFUSED);
  const third = await answered(replace(second), AGREED);
  expect(third.warnings).toEqual([]);
  expect(await inForce(first, second, third)).toEqual([third.reference]);
  expect(await b.read(first)).toMatchObject({
    status: 'agreed',
    supersededBy: { reference: third.reference },
  });
  expect(codesOf((await b.do(first, 'service-entry', { date: '2027-01-14' })).warnings)).toContain(
    'in-service-superseded',
  );

  ok(await b.strike(third, 'responded'));
  expect(await inForce(first, second, third)).toEqual([first.reference]);
});

test('of two replacements of one request that end up agreed, the later stands', async () => {
  const first = await answered(b.lodge(), AGREED);
  const second = await answered(replace(first), REFUSED);
  const third = await answered(replace(first), AGREED);
  ok(await b.onEvent(second, 'responded', 'correction', { reason: 'Misread', act: AGREED }));
  expect(await inForce(first, second, third)).toEqual([third.reference]);
});

test('a replacement that is held supersedes nothing until the hold is lifted', async () => {
  const first = await answered(b.lodge(), AGREED);
  const second = await replace(first);
  await b.moveTo('2027-02-14');
  await b.do(second, 'reminder', { occurredOn: '2027-02-14' });
  await b.moveTo('2027-03-17');
  expect(await inForce(first, second)).toEqual([first.reference]);
  await b.do(second, 'events/1/dispatch', { on: '2027-01-14', means: 'post' });
  expect(await inForce(first, second)).toEqual([second.reference]);
});

test('a replacement is not dated before what it replaces', async () => {
  const { station, reference: replaces } = await answered(b.lodge(), AGREED);
  const body = { station, operator: 'Adour Mobile', replaces, occurredOn: '2027-01-13' };
  expect(refusalOf(await b.fr.post('/requests', body))).toEqual([400, 'occurred-too-early']);
});

test('a refused station that is lodged again warns both sides, and tells no competitor', async () => {
  const { station, reference } = await answered(b.lodge(), REFUSED);
  const again = await lodge(b.fr, {
    station: { ...station, polarisation: 'V' },
    operator: 'Nive Télécom',
  });
  expect(again.warnings).toMatchObject([{ code: 'repeats-request', params: { reference } }]);
  await b.deliver();
  expect(b.mailsTo(MAILBOXES.ES).at(-1).text).toContain(`même azimut que ${reference}`);
  expect(
    JSON.stringify([await b.read(again, b.rival), await b.events(again, b.rival)]),
  ).not.toContain(reference);
});

test('a station that was withdrawn is no repeat', async () => {
  const request = await b.lodge();
  await b.do(request, 'withdrawal', { reason: 'Typo' });
  expect((await lodge(b.fr, { station: request.station })).warnings).toEqual([]);
});
