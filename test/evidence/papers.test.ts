import { letterFiles } from '../../src/modules/exchange/letters/letter-files';
import { LettersService } from '../../src/modules/exchange/letters/letters.service';
import type { TestUser } from '../support/users';
import { pdfText } from './pdf-text';
import { openStage, type Stage } from './stage';

let s: Stage;
beforeAll(async () => void (s = await openStage()));
afterAll(() => s.app.close());
beforeEach(() => s.on('2027-01-14'));

async function textAt(user: TestUser, path: string) {
  const { status, headers, bytes } = await user.get(path);
  expect([status, headers.get('content-type')]).toEqual([200, 'application/pdf']);
  return pdfText(bytes);
}
const certificateOf = (reference: string, user = s.fr) =>
  textAt(user, `/requests/${reference}/certificate`);
const eventsOf = async (reference: string) =>
  (await s.fr.get(`/requests/${reference}/events`)).body.items;
const standingOf = async (text: string) =>
  (await s.app.anonymous.get(/\/certificates\/\S+/.exec(text)![0])).body;

function expectAll(text: string, phrases: string[]) {
  expect(phrases.filter((phrase) => !text.includes(phrase))).toEqual([]);
}

describe('the certificate', () => {
  test('gives the characteristics, the dates, both consents, the clause and the digest', async () => {
    const name = 'Ñ Cœur de l’Estel·la';
    const reference = await s.lodge({ name }, { operator: 'Adour Mobile' });
    await s.on('2027-02-01');
    const { extensions } = await s.act(s.es, reference, 'extensions', {
      until: '2027-02-28',
      reason: 'Estudio',
    });
    await s.on('2027-02-03');
    await s.act(s.fr, reference, `extensions/${extensions[0].id}/accept`);
    await s.on('2027-03-01');
    await s.act(s.fr, reference, 'reminder');
    await s.on('2027-04-01');

    // No job has run: the certificate itself puts the deemed agreement on record.
    expectAll(await certificateOf(reference), [
      reference,
      name,
      'Adour Mobile',
      'SANDBOX',
      'Réputée positive',
      'Considerada positiva',
      ...[...'abcdefghijklm'].map((letter) => `${letter}) `),
      '2127,6 MHz',
      '43,3686 ; -1,7736',
      '45 m',
      '120°',
      '033EA05',
      '30 dBW',
      '4 km',
      '1er juin 2027',
      '-4°',
      'jusqu’au 13 février 2027',
      '1er février 2027 Prolongation du délai de réponse jusqu’au 28 février 2027 proposée par l’Administration espagnole',
      '3 de febrero de 2027 Consentimiento de la Administración francesa',
      'à compter du 1er avril 2027',
      'peut considérer la demande de coordination comme positive',
      (await eventsOf(reference)).at(-1).digest,
    ]);
  });

  test('is refused while the request is open, up to the last instant of the reminder period', async () => {
    const reference = await s.lodgeUnanswered();
    await s.app.setClock('2027-03-16T22:50:00Z');
    const { status, body } = await s.fr.get(`/requests/${reference}/certificate`);
    expect([status, body.code]).toEqual([409, 'no-outcome-yet']);
  });

  test.each([
    ['agreed-with-conditions', 'dans le respect de ces conditions'],
    ['refused', 'ne permet pas la mise en service'],
    ['withdrawn', 'a retiré la demande'],
  ])('of the outcome %s quotes its text in full', async (outcome, phrase) => {
    const reference = await s.lodge();
    const text = `${'Bajar 3 dB.\n'.repeat(120)}Fin del texto`;
    if (outcome === 'withdrawn') await s.act(s.fr, reference, 'withdrawal', { reason: text });
    else await s.act(s.es, reference, 'response', { outcome, text });
    expectAll(await certificateOf(reference, s.es), [phrase, 'Fin del texto']);
  });

  test('keeps conditions together, however many blank lines or letters in a row they hold', async () => {
    const reference = await s.lodge();
    const text = `Bajar${' \r\n'.repeat(1500)}${'W'.repeat(3000)}\u2028Fin`;
    await s.act(s.es, reference, 'response', { outcome: 'agreed-with-conditions', text });
    const paper = await certificateOf(reference);
    expect(paper).toMatch(/ 1 \/ [23] /);
    expect(paper.match(/W/g)!.length).toBeGreaterThanOrEqual(3000);
    expect(paper).not.toMatch(/W{21}/);
  });

  test('shows an operator no trace of a comment, and a competitor nothing', async () => {
    const reference = await s.lodge({}, { operator: 'Adour Mobile' });
    await s.act(s.es, reference, 'response', { outcome: 'agreed' });
    await s.act(s.fr, reference, 'comments', { text: 'Entre nous' });
    const [, response, comment] = await eventsOf(reference);
    const text = await certificateOf(reference, s.frOperator);
    expect(text).toContain(response.digest);
    expect(text).not.toMatch(new RegExp(`Entre nous|${comment.digest}`));
    for (const path of ['certificate', 'certificates']) {
      expect((await s.frRival.get(`/requests/${reference}/${path}`)).status).toBe(404);
    }
  });

  test('stands until its replacement is agreed', async () => {
    const first = await s.lodge();
    await s.act(s.es, first, 'response', { outcome: 'agreed' });
    const paper = await certificateOf(first);
    const second = await s.lodge({ erpDbw: 33 }, { replaces: first });
    expect(await standingOf(paper)).toMatchObject({ outcome: 'agreed', superseded: null });

    await s.on('2027-01-20');
    await s.act(s.es, second, 'response', { outcome: 'agreed' });
    expect((await standingOf(paper)).superseded).toEqual({
      cause: 'replaced',
      on: '2027-01-20',
      replacedBy: second,
    });
    expectAll(await certificateOf(first), ['Certificat caduc', `la demande ${second} remplace`]);
  });

  test('tells nothing to whoever does not hold its code', async () => {
    const reference = await s.lodge();
    await s.act(s.es, reference, 'response', { outcome: 'agreed' });
    for (const path of [`${reference}/${'0'.repeat(24)}`, 'FR-2027-999999/0', 'a%00b/c']) {
      expect([400, 404]).toContain((await s.app.anonymous.get(`/certificates/${path}`)).status);
    }
  });
});

describe('with Spain by correspondence', () => {
  beforeAll(() => s.setSpainAbsent(true));
  afterAll(() => s.setSpainAbsent(false));
  const late = { onBehalfOf: 'ES', occurredOn: '2027-03-10' };

  test('a refusal entered late supersedes the certificate of the deemed agreement', async () => {
    const reference = await s.lodgeUnanswered();
    const paper = await certificateOf(reference);
    expect(await standingOf(paper)).toMatchObject({ outcome: 'deemed-positive', superseded: null });

    const attachments = [await s.upload('carta.pdf', 'No')];
    await s.act(s.fr, reference, 'response', {
      outcome: 'refused',
      text: 'Interferencia',
      attachments,
      ...late,
    });
    const { sequence, superseded } = await standingOf(paper);
    expect(superseded).toMatchObject({ cause: 'set-aside', on: '2027-03-20' });
    expectAll(await textAt(s.fr, `/requests/${reference}/certificate?sequence=${sequence}`), [
      'Certificat caduc',
      'Réputée positive',
      'ne permet pas la mise en service',
    ]);
    expectAll(await certificateOf(reference), [
      'Le 10 mars 2027, l’Administration espagnole a refusé',
      'Enregistré le 20 mars 2027 par l’Administration française (FR officer) pour le compte de l’Administration espagnole, avec pièce justificative',
      'Un accord tacite antérieur est écarté',
    ]);
  });

  test('a response that is struck out leaves the request open and its certificate superseded', async () => {
    const reference = await s.lodge();
    await s.act(s.fr, reference, 'response', { outcome: 'agreed', onBehalfOf: 'ES' });
    const paper = await certificateOf(reference);
    expect(paper).toContain('sin documento justificativo');
    await s.act(s.fr, reference, 'events/2/strike-out', { reason: 'Mauvaise demande' });
    expect((await standingOf(paper)).superseded.cause).toBe('struck-out');
    expect((await s.fr.get(`/requests/${reference}/certificate`)).status).toBe(409);
  });

  test('the letters of lodging and reminder give the dates of their dispatch, whenever they are printed', async () => {
    const reference = await s.lodgeUnanswered();
    await s.act(s.fr, reference, 'events/1/dispatch', { on: '2027-01-14', means: 'post' });
    await s.act(s.fr, reference, 'events/2/dispatch', { on: '2027-02-14', means: 'post' });
    expectAll(await textAt(s.fr, `/requests/${reference}/letters/lodged`), [
      'l’annexe 3',
      'el anexo 3',
      'au plus tard le 13 février 2027',
      'a más tardar el 13 de febrero de 2027',
      '2127,6 MHz',
      'SANDBOX',
    ]);
    expectAll(await textAt(s.fr, `/requests/${reference}/letters/reminder-sent`), [
      'vous envoie le 14 février 2027',
      'au plus tard le 16 mars 2027',
      'se considerará positiva el 17 de marzo de 2027',
    ]);
    const { body } = await s.fr.get(`/requests/${reference}/letters/lodged?format=form`);
    expect([body.length, body[82], body[219 + 187]]).toEqual([438, 'N', 'B']);
  });

  test("a response quotes the neighbour's reference, and the neighbour's own acts have no letter", async () => {
    const theirReference = 'E  270045670111';
    const reference = await s.lodge(
      { country: 'ES', codeGroup: 4 },
      { onBehalfOf: 'ES', theirReference },
    );
    await s.act(s.fr, reference, 'response', {
      outcome: 'agreed-with-conditions',
      text: 'Tilt -6',
    });
    const letters = `/requests/${reference}/letters`;
    expect((await s.fr.get(letters)).body.items).toEqual([
      { type: 'responded', day: '2027-01-14', requests: 1, hasForm: true, undispatched: 1 },
    ]);
    expectAll(await textAt(s.fr, `${letters}/responded`), [
      'su referencia E 270045670111',
      'Tilt -6',
    ]);
    const { body } = await s.fr.get(`${letters}/responded?format=form`);
    expect([body[82], body[219 + 187], body.slice(-15)]).toEqual(['A', 'D', theirReference]);
    expect((await s.fr.get(`${letters}/lodged`)).status).toBe(404);
    expect((await s.frOperator.get(letters)).status).toBe(403);
  });

  test('the letter of an act entered late says that it is a record, not the sending itself', async () => {
    const [late, today] = [await s.lodge({}, { occurredOn: '2026-12-01' }), await s.lodge()];
    expectAll(await textAt(s.fr, `/requests/${late}/letters/lodged`), [
      'Pour mémoire',
      'Para constancia',
      '14 janvier 2027',
    ]);
    expect(await textAt(s.fr, `/requests/${today}/letters/lodged`)).not.toContain('Pour mémoire');
  });

  test('every other act has its letter, with its text', async () => {
    const reference = await s.lodge({ country: 'ES', codeGroup: 4 }, { onBehalfOf: 'ES' });
    await s.act(s.fr, reference, 'questions', { text: 'Quelle antenne ?' });
    await s.act(s.fr, reference, 'extensions', { days: 15, reason: 'Mesures' });
    const letters = `/requests/${reference}/letters`;
    expectAll(await textAt(s.fr, `${letters}/question-asked`), [
      'Texto original, sin traducir',
      'Quelle antenne ?',
      '13 février 2027',
    ]);
    expectAll(await textAt(s.fr, `${letters}/extension-proposed`), [
      'Mesures',
      '28 de febrero de 2027',
    ]);
    expect((await s.fr.get(`${letters}/question-asked?format=form`)).status).toBe(404);
  });

  test('a letter names a request once, though the same act was done twice in a day', async () => {
    const reference = await s.lodge({ country: 'ES', codeGroup: 4 }, { onBehalfOf: 'ES' });
    for (const text of ['Hauteur ?', 'Hauteur ?'])
      await s.act(s.fr, reference, 'questions', { text });
    const text = await textAt(s.fr, `/requests/${reference}/letters/question-asked`);
    expect(text).toContain(`${reference}, station`);
    expect(text).not.toContain('Pour chacune');
  });

  test("a day's letter holds all its acts, though some were entered on a later day", async () => {
    const reference = await s.lodge({ country: 'ES', codeGroup: 4 }, { onBehalfOf: 'ES' });
    await s.act(s.fr, reference, 'questions', { text: 'Hauteur ?' });
    await s.act(s.fr, reference, 'events/2/dispatch', { on: '2027-01-14', means: 'post' });
    await s.on('2027-01-18');
    await s.act(s.fr, reference, 'questions', { text: 'Antenne ?', occurredOn: '2027-01-14' });
    expectAll(await textAt(s.fr, `/requests/${reference}/letters/question-asked`), [
      'Hauteur ?',
      'Antenne ?',
      'établi le 18 janvier 2027',
    ]);
  });

  test('a batch goes as one letter and one file, and each page of its table has the header', async () => {
    // Rows so tall that the room left on a page may look enough for one.
    const name = 'W'.repeat(80);
    const letter = `/batches/${await s.lodgeBatch(14, name)}/letters/lodged`;
    const text = await textAt(s.fr, letter);
    expectAll(text, ['les 14 demandes', 'las 14 solicitudes', 'W 14']);
    const tables = text.split(/ \d+ \/ \d+ SANDBOX/).filter((page) => page.includes('033EA05'));
    expect(tables.length).toBeGreaterThan(1);
    expect(tables.filter((page) => !page.includes('a) MHz'))).toEqual([]);
    const { body } = await s.fr.get(`${letter}?format=form`);
    expect([body.slice(186, 192), body.length]).toEqual(['000014', 15 * 219]);
    expect((await s.fr.get('/batches/none/letters')).status).toBe(404);
  });

  test("no number in a batch's table is cut in two", async () => {
    const wide = { effectiveHeightM: 1142.5, longitude: -1.77361234, tiltDeg: -10.25 };
    const text = await textAt(
      s.fr,
      `/batches/${await s.lodgeBatch(2, 'Pic', wide)}/letters/lodged`,
    );
    expectAll(text, [' 1142,5 ', ' -1,77361234 ', ' -10,25 ']);
  });

  test('a batch too long to list is given whole in the enclosures', async () => {
    const acts = await s.app.database.query<{ requestId: string; sequence: number }>(
      'SELECT id AS "requestId", 1 AS sequence FROM requests WHERE batch_id = $1',
      [await s.lodgeBatch(302)],
    );
    const [letter] = await s.app.get(LettersService).load(acts);
    const [pdf, form, table] = await letterFiles(letter!);
    expect(pdfText(pdf.body)).toContain('Et 2 de plus');
    for (const file of [form, table]) expect(file!.body.toString()).toContain('Lot 302');
  });
});
