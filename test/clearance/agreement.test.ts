import { pdfText } from '../evidence/pdf-text';
import { ok } from '../requests/desk';
import { AGREED, type Border, certificateOf, codesOf, ES, openBorder } from './border';

let b: Border;
beforeEach(async () => {
  b = await openBorder();
  await b.begin();
});
afterEach(() => b.close());

test('a notice entered late holds what was lodged after the end, and tells those who relied on it', async () => {
  const [silent, agreed] = [await b.reminded(), await b.lodge()];
  await b.do(agreed, 'response', { ...ES, ...AGREED });
  await b.dayPasses('2027-03-17');
  expect(await b.verdict(silent)).toEqual(['cleared']);

  await b.act(b.frAdmin, '/agreement/withdrawals', { ...ES, occurredOn: '2026-07-01' });
  await b.deliver();
  expect(await b.verdict(silent)).toEqual(['held', 'agreement-ended']);
  expect((await b.read(silent)).actions).not.toContain('confirm');
  expect(b.mailsTo(b.operator).at(-1).text).toContain('lodged after the agreement had ended');
  expect(codesOf((await b.read(agreed)).warnings)).toContain('lodged-after-the-end');
  expect(await certificateOf(b.fr, agreed.reference)).toContain(
    'L’Accord avait pris fin le 1er janvier 2027',
  );
});

describe('under revised terms that roll over', () => {
  beforeEach(async () => {
    const terms = { effectiveFrom: '2027-01-14', rollOver: true, holidays: ['2027-02-22'] };
    const { id } = await b.act(b.frAdmin, '/agreement/revisions', terms);
    await b.act(b.frAdmin, `/agreement/revisions/${id}/accept`, ES);
  });

  test('an extension in days rolls over, and one until a day is said to be exact', async () => {
    const [inDays, until] = [await b.lodge(), await b.lodge()];
    expect(inDays.deadline.lastDay).toBe('2027-02-15');
    expect(
      (await b.do(inDays, 'extensions', { days: 5, reason: 'Study' })).extensions[0].until,
    ).toBe('2027-02-23');
    const { extensions } = await b.do(until, 'extensions', {
      until: '2027-02-20',
      reason: 'Study',
    });
    const letterOn = async ({ path }) =>
      pdfText((await b.fr.get(`${path}/letters/extension-proposed`)).bytes);
    expect(await letterOn(until)).toContain('Cette date est ferme');
    expect(await letterOn(inDays)).not.toContain('Cette date est ferme');
    const extended = await b.do(until, `extensions/${extensions[0].id}/accept`, ES);
    expect([extended.deadline.lastDay, extended.explanation.deadline]).toEqual([
      '2027-02-20',
      expect.stringContaining('exact'),
    ]);
  });

  test('a certificate names its issuer, and says that its terms rest on one side’s word', async () => {
    const request = await b.lodge({ remarks: 'Not printed' });
    await b.do(request, 'response', { ...ES, outcome: 'agreed-with-conditions', text: 'Tilt -6' });
    const text = await certificateOf(b.operator, request.reference);
    expect(text).toContain('reposent sur la déclaration d’une seule Administration');
    expect(text).toContain('Délivré par l’Administration française (ANFR)');

    const [{ code }] = ok(await b.fr.get(`${request.path}/certificates`)).items;
    const check = ok(await b.app.anonymous.get(`/certificates/${request.reference}/${code}`));
    expect(check).toMatchObject({
      clearance: 'cleared-with-conditions',
      conditions: 'Tilt -6',
      station: { erpDbw: 30, tiltDeg: -4 },
    });
    expect(check.station.remarks).toBeUndefined();
  });
});
