import { CheckpointsRepository } from '../../src/modules/evidence/checkpoints/checkpoints.repository';
import { Clock } from '../../src/platform/database/clock';
import { openStage, type Stage } from '../evidence/stage';
import { sampleStation } from '../stations/sample-station';
import { verifyDatabase } from '../support/verify';

// One agreement, so the tests tell one story and the clock only moves forwards.
let s: Stage;

beforeAll(async () => {
  s = await openStage();
});
afterAll(() => s.app.close());

const REVISIONS = '/agreement/revisions';
const WITHDRAWALS = '/agreement/withdrawals';
const lodge = (extra = {}) => s.fr.post('/requests', { station: sampleStation, ...extra });
const propose = async (body) => (await s.frAdmin.post(REVISIONS, body)).body.id;
const read = async (user = s.es) => (await user.get('/agreement')).body;
const refusal = ({ status, body }) => `${status} ${body.errors?.[0]?.code ?? body.code}`;

describe('with both sides present', () => {
  test('the signed terms, limits and code groups are the default', async () => {
    expect(await read(s.frOperator)).toMatchObject({
      terms: { responseDays: 30, reminderDays: 30, rollOver: false },
      termsSince: '2010-10-21',
      endsOn: null,
      limits: [65, 37, 36, 37].map((limitDbuvm) => ({ limitDbuvm })),
      codeGroups: expect.arrayContaining([{ mode: 'FDD', country: 'FR', from: 32, to: 63 }]),
    });
  });

  test('a station is checked without being lodged', async () => {
    const check = async (change) =>
      (await s.frOperator.post('/station-checks', { station: { ...sampleStation, ...change } }))
        .body;
    expect(await check({ erpDbw: 99 })).toMatchObject({
      station: null,
      errors: [{ field: 'erpDbw' }],
    });
    expect((await check({ serviceDate: '2027-03-16' })).warnings).toMatchObject([
      { params: { deemedPositiveFrom: '2027-03-17' } },
    ]);
  });

  test('a revision is proposed by an admin, for itself, from a day that is not past', async () => {
    const body = { effectiveFrom: '2027-02-01' };
    const attempt = async (change) =>
      refusal(await s.frAdmin.post(REVISIONS, { ...body, ...change }));
    expect((await s.fr.post(REVISIONS, body)).status).toBe(403);
    expect(await attempt({ effectiveFrom: '2027-01-13' })).toBe('400 revision-retroactive');
    expect(await attempt({ responseDays: 0 })).toBe('400 out-of-range');
    expect(await attempt({ onBehalfOf: 'ES' })).toBe('403 takes-part-itself');
    expect(await attempt({ occurredOn: '2027-01-10' })).toBe('400 no-backdating');
    expect((await read()).revisions).toEqual([]);
  });

  test("new terms need the other side's consent, and apply only from their day", async () => {
    const terms = { responseDays: 40, rollOver: true, holidays: ['2027-03-15'] };
    const id = await propose({ effectiveFrom: '2027-02-01', ...terms });
    expect(refusal(await s.frAdmin.post(`${REVISIONS}/${id}/accept`))).toBe('403 not-your-act');
    expect(refusal(await s.esAdmin.post(REVISIONS, { effectiveFrom: '2027-03-01' }))).toBe(
      '409 revision-pending',
    );
    expect((await read(s.esAdmin)).revisions[0].actions).toEqual(['accept', 'decline']);
    expect((await read(s.frOperator)).revisions).toEqual([]);

    expect((await s.esAdmin.post(`${REVISIONS}/${id}/accept`)).body).toMatchObject({
      status: 'accepted',
      acts: [{ administration: 'FR' }, { type: 'revision-accepted', administration: 'ES' }],
    });
    // No request is lodged yet: the acts alone call for a checkpoint.
    expect(await s.app.get(CheckpointsRepository).isDueOn(await s.app.get(Clock).today())).toBe(
      true,
    );
    const before = (await lodge()).body;
    await s.on('2027-02-01');
    // Forty days end on Saturday 13 March, and the Monday is a listed holiday.
    expect((await lodge()).body.deadline.lastDay).toBe('2027-03-16');
    expect((await s.fr.get(`/requests/${before.id}`)).body.deadline.lastDay).toBe('2027-02-13');
    expect(await read(s.frOperator)).toMatchObject({
      terms: { ...terms, reminderDays: 30 },
      termsSince: '2027-02-01',
      revisions: [{ acts: [], actions: [] }],
    });
  });

  test('of a consent and a retraction at once, one stands', async () => {
    const id = await propose({ effectiveFrom: '2027-02-02' });
    const answers = await Promise.all([
      s.esAdmin.post(`${REVISIONS}/${id}/accept`),
      s.frAdmin.post(`${REVISIONS}/${id}/retract`),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  test('a proposal that is declined, or has no consent by its day, changes nothing', async () => {
    const declined = await propose({ effectiveFrom: '2027-02-03', responseDays: 5 });
    await s.esAdmin.post(`${REVISIONS}/${declined}/decline`);
    const ignored = await propose({ effectiveFrom: '2027-02-03', responseDays: 5 });
    await s.on('2027-02-04');
    expect(refusal(await s.esAdmin.post(`${REVISIONS}/${ignored}/accept`))).toBe(
      '409 revision-lapsed',
    );
    const { terms, revisions } = await read();
    expect(terms.responseDays).toBe(40);
    expect(revisions.slice(0, 2)).toMatchObject([{ status: 'lapsed' }, { status: 'declined' }]);
  });

  test('a notice is given once, seen by all, and retracted only by the side that gave it', async () => {
    const key = { 'Idempotency-Key': 'notice' };
    const { body: notice } = await s.esAdmin.post(WITHDRAWALS, {}, key);
    expect((await s.esAdmin.post(WITHDRAWALS, {}, key)).body).toEqual(notice);
    expect(refusal(await s.esAdmin.post(WITHDRAWALS))).toBe('409 notice-already-given');
    expect((await read(s.frOperator)).endsOn).toBe('2027-08-04');
    const retract = `${WITHDRAWALS}/${notice.id}/retract`;
    expect(refusal(await s.frAdmin.post(retract))).toBe('403 not-your-act');
    expect((await s.esAdmin.post(retract)).body.status).toBe('retracted');
    expect((await read()).endsOn).toBeNull();
  });

  test('an act on something that does not exist is a 404', async () => {
    for (const path of [
      `${REVISIONS}/x/accept`,
      `${WITHDRAWALS}/%00/retract`,
      '/arrangements/x/approve',
    ]) {
      expect((await s.esAdmin.post(path)).status).toBe(404);
    }
  });

  test('the record of these acts cannot be rewritten', async () => {
    await expect(s.app.database.query('DELETE FROM agreement_acts')).rejects.toThrow('append-only');
  });
});

describe('an arrangement between operators', () => {
  const particulars = {
    title: 'Bay of Txingudi',
    frenchOperator: 'adour mobile',
    spanishOperator: 'Ebro Móvil',
    fromMhz: 2125,
    toMhz: 2140,
    startsOn: '2027-01-01',
  };
  const covering = async (operator, frequencyMhz = 2127.6) =>
    (await lodge({ operator, station: { ...sampleStation, frequencyMhz } })).body.arrangements;
  let id: string;
  let documentPath: string;

  test('names two known operators, a band and dates in order', async () => {
    const wrong = { spanishOperator: 'Adour Mobile', toMhz: 2125, endsOn: '2026-12-31' };
    const { body } = await s.fr.post('/arrangements', { ...particulars, ...wrong });
    expect(body.errors.map(({ field }) => field)).toEqual(Object.keys(wrong));
  });

  test("covers its operators' requests in its band once both sides have approved", async () => {
    const upload = await s.fr.post('/attachments?filename=terms.pdf', Buffer.from('signed'));
    const attachments = [{ id: upload.body.id }];
    documentPath = `/agreement/documents/${upload.body.id}`;
    id = (await s.fr.post('/arrangements', { ...particulars, attachments })).body.id;
    expect((await s.fr.post(`/arrangements/${id}/approve`)).body.status).toBe('awaiting-approval');
    expect(refusal(await s.fr.post(`/arrangements/${id}/approve`))).toBe(
      '409 arrangement-already-approved',
    );
    expect(await covering('Adour Mobile')).toEqual([]);

    expect((await s.es.post(`/arrangements/${id}/approve`)).body.status).toBe('in-force');
    expect(await covering('Adour Mobile')).toMatchObject([{ id, frenchOperator: 'Adour Mobile' }]);
    expect(await covering('Adour Mobile', 2150)).toEqual([]);
    expect(await covering('Nive Télécom')).toEqual([]);
  });

  test('is seen, with its document, by its two operators and by no other', async () => {
    for (const party of [s.frOperator, s.esOperator]) {
      expect((await party.get('/arrangements')).body.items).toMatchObject([
        { id, acts: [], documents: [{ filename: 'terms.pdf' }] },
      ]);
      expect(String((await party.get(documentPath)).bytes)).toBe('signed');
    }
    expect((await s.frRival.get('/arrangements')).body.items).toEqual([]);
    expect((await s.frRival.get(`/arrangements/${id}`)).status).toBe(404);
    expect((await s.frRival.get(documentPath)).status).toBe(404);
  });

  test('covers nothing once either side has revoked it', async () => {
    expect((await s.es.post(`/arrangements/${id}/revoke`)).body.status).toBe('revoked');
    expect(await covering('Adour Mobile')).toEqual([]);
  });

  test('is listed newest first, page by page', async () => {
    const newer = (await s.es.post('/arrangements', particulars)).body.id;
    const first = (await s.fr.get('/arrangements?limit=1')).body;
    const second = (await s.fr.get(`/arrangements?limit=1&cursor=${first.nextCursor}`)).body;
    expect([first.items[0].id, second.items[0].id, second.nextCursor]).toEqual([newer, id, null]);
  });
});

describe('with Spain by correspondence', () => {
  const onBehalfOf = 'ES';
  beforeAll(() => s.setSpainAbsent(true));

  test('a consent received in time can be entered late, and is marked as recorded for it', async () => {
    const id = await propose({ effectiveFrom: '2027-02-10', responseDays: 20, rollOver: false });
    const accept = (occurredOn) =>
      s.frAdmin.post(`${REVISIONS}/${id}/accept`, { onBehalfOf, occurredOn });
    await s.on('2027-02-15');
    expect(refusal(await accept('2027-02-03'))).toBe('400 occurred-too-early');
    expect(refusal(await accept('2027-02-11'))).toBe('409 revision-lapsed');
    expect(refusal(await accept('2027-02-16'))).toBe('400 occurred-in-future');
    expect((await accept('2027-02-10')).body.acts[1]).toMatchObject({
      administration: 'ES',
      occurredOn: '2027-02-10',
      onBehalf: true,
    });
    expect((await lodge()).body.deadline.lastDay).toBe('2027-03-07');
    expect((await lodge({ occurredOn: '2027-02-09' })).body.terms.responseDays).toBe(40);
  });

  test('a late consent does not reach back over requests that were lodged meanwhile', async () => {
    const id = await propose({ onBehalfOf, occurredOn: '2027-02-11', effectiveFrom: '2027-02-12' });
    const answer = await s.frAdmin.post(`${REVISIONS}/${id}/accept`, {
      occurredOn: '2027-02-12',
    });
    expect(refusal(answer)).toBe('409 revision-over-lodged');
  });

  test('after six months of notice nothing is lodged, while open requests run to their end', async () => {
    await s.on('2027-09-02');
    const notice = (await s.frAdmin.post(WITHDRAWALS, { onBehalfOf, occurredOn: '2027-08-31' }))
      .body;
    expect(notice).toMatchObject({ givenBy: 'ES', endsOn: '2028-02-29' });
    await s.app.setClock('2028-02-28T22:58:00Z');
    const last = (await lodge()).body;
    await s.app.setClock('2028-02-28T23:00:00Z');
    expect(refusal(await lodge())).toBe('409 agreement-ended');
    expect(refusal(await s.frOperator.post('/drafts', { station: sampleStation }))).toBe(
      '409 agreement-ended',
    );
    expect(
      refusal(await s.frAdmin.post(`${WITHDRAWALS}/${notice.id}/retract`, { onBehalfOf })),
    ).toBe('409 notice-run-out');
    const response = await s.fr.post(`/requests/${last.id}/response`, {
      onBehalfOf,
      outcome: 'agreed',
    });
    expect(response.body.status).toBe('agreed');
  });
});

test('`verify` finds that all of this follows from its acts', async () => {
  expect([...(await verifyDatabase(s.app)).faults]).toEqual([]);
});
