import { MAILBOXES } from '../notices/office';
import { ok } from '../requests/desk';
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
beforeEach(() => b.begin());
afterAll(() => b.close());

async function consentUntilJune(request, formalities = {}) {
  const { extensions } = await b.do(request, 'extensions', {
    ...ES,
    ...formalities,
    until: '2027-06-30',
    reason: 'Study',
  });
  await b.do(request, `extensions/${extensions[0].id}/accept`, formalities);
}

describe('striking out makes no consent', () => {
  test('a withdrawal or a consent that was mailed cannot be struck out or corrected', async () => {
    const [withdrawn, extended] = [await b.reminded(), await b.reminded()];
    await b.do(withdrawn, 'withdrawal', { reason: 'Site dropped' });
    await consentUntilJune(extended);
    await b.deliver();
    await b.moveTo('2027-04-01');
    expect(refusalOf(await b.strike(withdrawn, 'withdrawn'))).toEqual([409, 'already-dispatched']);
    expect(refusalOf(await b.strike(extended, 'extension-accepted'))).toEqual([
      409,
      'already-dispatched',
    ]);
    expect(
      refusalOf(
        await b.onEvent(extended, 'extension-accepted', 'correction', { reason: 'Day', act: {} }),
      ),
    ).toEqual([409, 'already-dispatched']);
    expect(await b.latest(withdrawn, 'withdrawn')).toMatchObject({
      strikable: false,
      correctable: false,
    });
  });

  test.each([
    ['responded', (request) => b.do(request, 'response', { ...ES, ...REFUSED })],
    [
      'withdrawn',
      (request) => b.do(request, 'withdrawal', { reason: 'Dropped', occurredOn: '2027-02-20' }),
    ],
    ['extension-accepted', (request) => consentUntilJune(request, { occurredOn: '2027-02-20' })],
  ])('silence after a struck %s is held until it is confirmed', async (type, enter) => {
    const request = await b.reminded();
    await b.moveTo('2027-03-01');
    await enter(request);
    await b.dayPasses('2027-04-01');
    ok(await b.strike(request, type));
    await b.dayPasses('2027-04-01');
    expect(await b.verdict(request)).toEqual(['held', 'after-correction']);
    expect(
      b
        .mailsTo(b.operator)
        .map(({ text }) => text)
        .join(),
    ).not.toContain('may go on air');
    expect(
      b
        .mailsTo(MAILBOXES.ES)
        .map(({ subject }) => subject)
        .join(),
    ).toMatch(/Correction du registre/);
    expect(
      b
        .mailsTo(MAILBOXES.ES)
        .map(({ subject }) => subject)
        .join(),
    ).not.toMatch(/réputée positive/);
    expect(await certificateOf(b.fr, request.reference)).toMatch(
      /Inscription rayée.*Wrong request/,
    );

    expect(
      (await b.fr.post(`${request.path}/confirmation`, { ...ES, reason: 'Fine' })).status,
    ).toBe(403);
    await b.do(request, 'confirmation', { reason: 'It was another station’s.' });
    await b.deliver();
    expect(await b.verdict(request)).toEqual(['cleared']);
    expect(b.mailsTo(b.operator).at(-1).text).toContain('may go on air');
    expect(b.mailsTo(MAILBOXES.ES).at(-1).text).toContain('It was another station’s.');
  });

  test('no reminder is entered before one that was mailed, even if that is struck out', async () => {
    const request = await b.lodge();
    await b.deliver();
    await b.moveTo('2027-04-01');
    await b.do(request, 'reminder');
    await b.deliver();
    const earlier = { occurredOn: '2027-02-14' };
    const again = async () => refusalOf(await b.fr.post(`${request.path}/reminder`, earlier));
    expect(await again()).toEqual([409, 'reminder-dispatched-later']);
    expect(
      refusalOf(
        await b.onEvent(request, 'reminder-sent', 'correction', { reason: 'Day', act: earlier }),
      ),
    ).toEqual([409, 'reminder-dispatched-later']);
    ok(await b.strike(request, 'reminder-sent'));
    expect(await again()).toEqual([409, 'reminder-dispatched-later']);
  });

  test('a reminder that takes the place of a later one which never left is held', async () => {
    const request = await b.lodge();
    await b.deliver();
    await b.moveTo('2027-04-01');
    await b.do(request, 'reminder');
    await b.do(request, 'reminder', { occurredOn: '2027-02-14' });
    expect(await b.verdict(request)).toEqual(['held', 'after-correction']);
  });

  test('a mailed consent gives way to a response entered late, and stands again if that is struck out', async () => {
    const request = await b.reminded();
    await b.moveTo('2027-03-01');
    await consentUntilJune(request);
    await b.dayPasses('2027-04-01');
    const refused = await b.do(request, 'response', {
      ...ES,
      ...REFUSED,
      occurredOn: '2027-02-20',
    });
    expect([refused.status, refused.extensions]).toEqual(['refused', []]);
    expect(ok(await b.strike(request, 'responded')).deadline.lastDay).toBe('2027-06-30');
  });
});

describe('a correction', () => {
  test('mends a typo with no state in between, and keeps the author and the day', async () => {
    const request = await b.reminded();
    await b.do(request, 'response', { ...ES, outcome: 'refused', text: 'It jams Irnu.' });
    await b.dayPasses('2027-04-01');
    b.smtp.mails.length = 0;
    const mended = ok(
      await b.onEvent(request, 'responded', 'correction', { reason: 'Typo', act: REFUSED }),
    );
    expect(mended.outcome).toMatchObject({
      status: 'refused',
      on: '2027-02-14',
      text: REFUSED.text,
    });
    await b.dayPasses('2027-04-01');
    expect((await b.events(request)).map(({ type }) => type)).not.toContain('deemed-positive');
    const told = b.mailsTo(b.operator).filter(({ subject }) => subject.includes(request.reference));
    expect(told.map(({ text }) => text)).toEqual([
      expect.stringMatching(/struck out.*refused on 14 February.*It jams Irun/s),
    ]);
    expect(JSON.stringify(told)).not.toMatch(/deemed|Irnu/i);
  });

  test('that turns an agreement into a refusal is urgent for the operator', async () => {
    const request = await b.lodge();
    await b.do(request, 'response', { ...ES, ...AGREED });
    await b.do(request, 'service-entry', { date: '2027-01-14' });
    await b.deliver();
    const mended = ok(
      await b.onEvent(request, 'responded', 'correction', { reason: 'Misread', act: REFUSED }),
    );
    expect(codesOf(mended.warnings)).toContain('in-service-without-consent');
    await b.deliver();
    expect(b.mailsTo(b.operator).at(-1).subject).toContain(
      'URGENT: station in service without agreement',
    );
  });

  test('of a question keeps its answer, but a proposal cannot change under its consent', async () => {
    const request = await b.lodge();
    const { questions } = await b.do(request, 'questions', { ...ES, text: 'Hieght?' });
    await b.do(request, `questions/${questions[0].id}/answer`, { text: '30 m' });
    await consentUntilJune(request);
    const correct = (type, act) => b.onEvent(request, type, 'correction', { reason: 'Typo', act });
    expect(ok(await correct('question-asked', { text: 'Height?' })).questions).toMatchObject([
      { text: 'Height?', answer: '30 m' },
    ]);
    expect(
      (await correct('extension-proposed', { until: '2027-03-01', reason: 'Study' })).status,
    ).toBe(409);
    expect(
      ok(await correct('extension-proposed', { until: '2027-06-30', reason: 'Snow' })).deadline
        .lastDay,
    ).toBe('2027-06-30');
  });

  test('that is refused strikes out nothing, and names the field', async () => {
    const request = await b.lodge();
    await b.do(request, 'response', { ...ES, ...REFUSED });
    const fieldsOf = async (act) =>
      (
        await b.onEvent(request, 'responded', 'correction', { reason: 'Typo', act })
      ).body.errors.map(({ field }) => field);
    expect(await fieldsOf({ outcome: 'refused', colour: 1 })).toEqual(['act.text', 'act.colour']);
    expect(await fieldsOf({ ...AGREED, occurredOn: '2027-01-01' })).toEqual(['act.occurredOn']);
    expect(
      refusalOf(await b.onEvent(request, 'lodged', 'correction', { reason: 'Typo', act: {} })),
    ).toEqual([409, 'not-correctable']);
    expect(await b.events(request)).toHaveLength(2);
  });
});

test('an operator no longer sees the words or the files of an act that was struck out', async () => {
  const request = await b.lodge();
  const file = await b.act(b.fr, '/attachments?filename=rival.pdf', Buffer.from('A rival’s plan'));
  const attachments = [{ id: file.id, sharedWithOperator: true }];
  await b.do(request, 'response', {
    ...ES,
    outcome: 'agreed-with-conditions',
    text: 'Secret tilt',
    attachments,
  });
  await b.deliver();
  const download = () => b.operator.get(`${request.path}/attachments/${file.id}`);
  expect((await download()).status).toBe(200);
  ok(await b.strike(request, 'responded'));

  expect((await download()).status).toBe(404);
  const [{ sequence, code }] = ok(await b.operator.get(`${request.path}/certificates`)).items;
  const seen = [
    await b.read(request, b.operator),
    await b.events(request, b.operator),
    ok(await b.operator.get('/inbox')),
    ok(await b.app.anonymous.get(`/certificates/${request.reference}/${code}`)),
    await certificateOf(b.operator, request.reference, `?sequence=${sequence}`),
  ];
  expect(JSON.stringify(seen)).not.toMatch(/Secret tilt|rival\.pdf/);
  expect(JSON.stringify(await b.events(request))).toMatch(/Secret tilt.*rival\.pdf/);
});

describe('a rectification', () => {
  test.each([
    ['Spain', {}, ES],
    ['France', ES, { occurredOn: '2027-02-14' }],
  ])(
    'that took back an agreement is not undone by striking out %s’s consent',
    async (_, proposer, accepter) => {
      const request = await b.reminded();
      await b.do(request, 'response', { ...AGREED, ...ES });
      const proposal = { ...REFUSED, reason: 'Wrong request', ...proposer };
      const [{ id }] = (await b.do(request, 'rectifications', proposal)).rectifications;
      await b.do(request, `rectifications/${id}/accept`, accepter);
      const striking = await b.strike(request, 'rectification-accepted');
      expect(refusalOf(striking)).toEqual([409, 'would-revive-agreement']);
      expect(await b.verdict(request)).toEqual(['not-cleared']);
    },
  );

  test('changes nothing until the other side consents, and then supersedes the certificate', async () => {
    const request = await b.lodge();
    await b.do(request, 'response', { ...ES, ...AGREED });
    await b.do(request, 'service-entry', { date: '2027-01-14' });
    await b.setSide('ES', { byCorrespondence: false });
    expect((await b.strike(request, 'responded')).status).toBe(403);

    const proposed = await b.do(
      request,
      'rectifications',
      { ...REFUSED, reason: 'We never agreed.' },
      b.es,
    );
    expect(proposed.rectifications).toMatchObject([
      { outcome: 'refused', proposedBy: 'ES', status: 'pending' },
    ]);
    expect(codesOf(proposed.warnings)).toContain('rectification-pending');
    expect(await b.verdict(request)).toEqual(['cleared']);
    expect(ok(await b.fr.get('/requests?awaiting=rectification')).items).toMatchObject([
      { id: request.id },
    ]);
    const accept = `rectifications/${proposed.rectifications[0].id}/accept`;
    expect((await b.es.post(`${request.path}/${accept}`, {})).status).toBe(403);
    expect(
      refusalOf(await b.fr.post(`${request.path}/rectifications`, { ...AGREED, reason: 'No' })),
    ).toEqual([409, 'rectification-already-pending']);

    const rectified = await b.do(request, accept);
    expect(rectified.outcome).toMatchObject({
      status: 'refused',
      text: REFUSED.text,
      rectified: true,
    });
    expect(codesOf(rectified.warnings)).toContain('in-service-without-consent');
    expect(await b.verdict(request)).toEqual(['not-cleared']);
    expect(ok(await b.fr.get(`${request.path}/certificates`)).items).toMatchObject([
      { outcome: 'agreed', superseded: { cause: 'rectified' } },
      { outcome: 'refused', superseded: null },
    ]);
    await b.deliver();
    expect(
      b
        .mailsTo(b.operator)
        .map(({ subject }) => subject)
        .join(),
    ).toContain('URGENT: station in service');
  });

  test('needs a closed request, and one that is declined or retracted leaves it as it was', async () => {
    const request = await b.lodge();
    const body = { ...AGREED, reason: 'Wrong request' };
    expect(refusalOf(await b.fr.post(`${request.path}/rectifications`, body))).toEqual([
      409,
      'request-open',
    ]);
    await b.do(request, 'response', { ...ES, ...REFUSED });
    for (const [verb, by] of [
      ['decline', ES],
      ['retract', {}],
    ]) {
      const { id } = (await b.do(request, 'rectifications', body)).rectifications.at(-1);
      expect((await b.do(request, `rectifications/${id}/${verb}`, by)).status).toBe('refused');
      expect(refusalOf(await b.fr.post(`${request.path}/rectifications/${id}/accept`, ES))).toEqual(
        [409, 'rectification-not-pending'],
      );
    }
  });
});
