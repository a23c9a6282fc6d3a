import { openStage, type Stage } from '../evidence/stage';
import { fieldsOf, ok } from './desk';

let s: Stage;
beforeEach(async () => void (s = await openStage()));
afterEach(() => s.app.close());

const numbers = (...all: number[]) => all.map((number) => `FR-2027-00000${number}`);
const found = async (user, query) =>
  ok(await user.get(`/requests/references?sort=oldest&${query}`)).items;

describe('a batch', () => {
  test('its progress counts each stage, and a held request is never counted as cleared', async () => {
    await s.setSpainAbsent(true);
    const batch = await s.lodgeBatch(5);
    const letter = { onBehalfOf: 'ES', occurredOn: '2027-01-14' };
    await s.post(s.fr, '/bulk/response', { requests: numbers(1, 2), outcome: 'agreed', ...letter });
    await s.post(s.fr, '/bulk/service-entry', { requests: numbers(1), date: '2027-01-14' });
    await s.on('2027-02-14');
    await s.post(s.fr, '/bulk/reminder', { requests: numbers(3) });
    await s.on('2027-03-20');

    const { progress } = ok(await s.fr.get(`/batches/${batch}`));
    const stage = { holds: [], lastDay: null, inService: false, ended: false, requests: 1 };
    expect(progress).toMatchObject({ requests: 5, sites: 1, unscreened: 5 });
    expect(progress.stages).toHaveLength(4);
    expect(progress.stages).toEqual(
      expect.arrayContaining([
        {
          ...stage,
          status: 'overdue',
          clearance: 'not-cleared',
          holds: ['not-dispatched'],
          lastDay: '2027-02-13',
          requests: 2,
        },
        { ...stage, status: 'agreed', clearance: 'cleared' },
        { ...stage, status: 'agreed', clearance: 'cleared', inService: true },
        { ...stage, status: 'deemed-positive', clearance: 'held', holds: ['not-dispatched'] },
      ]),
    );
  });

  test('the list keeps the batches that the filters match, with the progress of what matches', async () => {
    const first = await s.lodgeBatch(3);
    await s.on('2027-01-20');
    const second = await s.lodgeBatch(2);
    await s.lodge();
    await s.act(s.es, numbers(1)[0], 'questions', { text: 'Which tilt?' });
    const listed = async (query) => {
      const page = ok(await s.fr.get(`/batches?limit=1&${query}`));
      const next =
        page.nextCursor && ok(await s.fr.get(`/batches?${query}&cursor=${page.nextCursor}`));
      return [...page.items, ...(next?.items ?? [])].map(({ id, progress }) => [
        id,
        progress.requests,
      ]);
    };
    expect(await listed('')).toEqual([
      [second, 2],
      [first, 3],
    ]);
    expect(await listed('sort=due')).toEqual([
      [first, 3],
      [second, 2],
    ]);
    expect(await listed('awaiting=answer')).toEqual([[first, 1]]);
    expect(await listed('status=refused')).toEqual([]);
    expect(await found(s.fr, 'batched=false')).toEqual(numbers(6));
  });

  test('its history has one entry for like acts, and keeps apart those that differ or were struck out', async () => {
    await s.setSpainAbsent(true);
    const batch = await s.lodgeBatch(4);
    const letter = { onBehalfOf: 'ES', occurredOn: '2027-01-14' };
    await s.post(s.fr, '/bulk/questions', { batch, text: 'Which tilt?', ...letter });
    const answers = await s.post(s.fr, '/bulk/questions/answer', {
      requests: numbers(1),
      text: '6°',
    });
    expect(answers.results[0].effect.question).toBe('Which tilt?');
    await s.post(s.fr, '/bulk/response', {
      requests: numbers(1, 2, 3),
      outcome: 'agreed',
      ...letter,
    });
    await s.post(s.fr, '/bulk/response', {
      requests: numbers(4),
      outcome: 'refused',
      text: 'No',
      ...letter,
    });
    await s.post(s.fr, '/bulk/strike-out', {
      requests: numbers(3),
      type: 'responded',
      reason: 'Typo',
    });

    const { items } = ok(await s.fr.get(`/batches/${batch}/events`));
    expect(
      items.map(({ type, data, annulled, requests }) => [type, data.outcome, annulled, requests]),
    ).toEqual([
      ['lodged', undefined, false, 4],
      ['question-asked', undefined, false, 4],
      ['question-answered', undefined, false, 1],
      ['responded', 'agreed', false, 2],
      ['responded', 'agreed', true, 1],
      ['responded', 'refused', false, 1],
      ['struck-out', undefined, false, 1],
    ]);
    expect(items.at(-1)).toMatchObject({ about: ['responded'], references: numbers(3) });
    const { nextCursor } = ok(await s.fr.get(`/batches/${batch}/events?limit=5`));
    expect(ok(await s.fr.get(`/batches/${batch}/events?cursor=${nextCursor}`)).items).toEqual(
      items.slice(5),
    );
  });
});

describe('handling', () => {
  test('each Administration has its own handlers, which neither the other nor an operator sees', async () => {
    const batch = await s.lodgeBatch(3);
    const own = await s.lodge({}, { operator: 'Adour Mobile' });
    await s.post(s.es, '/bulk/handling', { batch, handler: s.es.caller.userId });
    await s.post(s.es, '/bulk/handling', {
      requests: numbers(3),
      handler: s.esAdmin.caller.userId,
    });
    await s.post(s.fr, '/bulk/handling', {
      requests: [own],
      handler: s.fr.caller.userId,
      triage: 'harmless',
    });

    expect(await found(s.es, 'handler=me')).toEqual(numbers(1, 2));
    expect(await found(s.es, `handler=${s.esAdmin.caller.userId}`)).toEqual(numbers(3));
    expect(await found(s.es, 'handler=none')).toEqual([own]);
    expect(await found(s.fr, `handler=${s.es.caller.userId}`)).toEqual([]);
    const shares = async (user) =>
      ok(await user.get(`/batches/${batch}`)).progress.handlers.map(({ name, requests }) => [
        name,
        requests,
      ]);
    expect([await shares(s.es), await shares(s.fr)]).toEqual([
      [
        ['ES officer', 2],
        ['ES admin', 1],
      ],
      [],
    ]);
    const seenBy = async (user) => ok(await user.get(`/requests/${own}`));
    expect(await seenBy(s.fr)).toMatchObject({
      handler: { name: 'FR officer' },
      triage: 'harmless',
      version: 1,
    });
    expect(await seenBy(s.es)).toMatchObject({ handler: null, triage: 'to-study' });
    expect(await seenBy(s.frOperator)).toMatchObject({ handler: null, triage: null });
    for (const query of ['handler=none', 'triage=harmless'])
      expect((await s.frOperator.get(`/requests?${query}`)).status).toBe(403);
  });

  test('a request whose handler is deactivated has none', async () => {
    const reference = await s.lodge();
    await s.post(s.es, '/bulk/handling', { requests: [reference], handler: s.es.caller.userId });
    ok(await s.esAdmin.send('PATCH', `/users/${s.es.caller.userId}`, { active: false }));
    expect(await found(s.esAdmin, 'handler=none')).toEqual([reference]);
  });

  test('the margin sorts a request until an officer does, and one that is not screened is never harmless', async () => {
    const batch = await s.lodgeBatch(3);
    await s.app.database.query(
      `UPDATE screenings m SET margin_db = CASE right(r.reference, 1) WHEN '1' THEN 0 WHEN '2' THEN -0.01 END
       FROM requests r WHERE r.id = m.request_id`,
    );
    expect(await found(s.es, 'triage=harmless')).toEqual(numbers(1));
    await s.post(s.es, '/bulk/handling', { requests: numbers(1), triage: 'to-study' });
    await s.post(s.es, '/bulk/handling', { requests: numbers(2), triage: 'harmless' });
    await s.post(s.es, '/bulk/handling', { batch, handler: s.es.caller.userId });
    expect(await found(s.es, 'triage=to-study')).toEqual(numbers(1, 3));
    await s.post(s.es, '/bulk/handling', { batch, triage: null });
    expect(await found(s.es, 'triage=to-study&handler=me')).toEqual(numbers(2, 3));
  });

  test('a stranger, an operator or an unknown request is refused, and nothing is changed', async () => {
    const requests = [await s.lodge()];
    const send = async (body) => fieldsOf(await s.fr.post('/bulk/handling', { requests, ...body }));
    expect(await send({})).toEqual([400, 'handler']);
    for (const { caller } of [s.es, s.frOperator])
      expect(await send({ handler: caller.userId })).toEqual([400, 'handler']);
    expect(
      await send({ requests: [...requests, 'FR-2027-999999'], handler: s.fr.caller.userId }),
    ).toEqual([400, 'requests.1']);
    expect(await found(s.fr, 'handler=none')).toEqual(requests);
    expect(fieldsOf(await s.fr.get('/requests?handler=someone'))).toEqual([400, 'handler']);
  });
});
