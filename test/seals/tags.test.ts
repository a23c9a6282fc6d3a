import fc from 'fast-check';
import { linesOf } from '../../src/platform/pdf/lines';
import { Paper } from '../../src/platform/pdf/paper';
import { TEXT } from '../../src/platform/pdf/styles';
import type { Passage } from '../../src/platform/wording/phrase';
import { pdfObjects, pdfPages, pdfText } from '../evidence/pdf-text';
import { openStage, type Stage } from '../evidence/stage';
import { describeWith, workshop } from './programs';

const { run } = workshop();

let s: Stage;
let papers: Record<'certificate' | 'response' | 'batch', Buffer>;
beforeAll(async () => {
  s = await openStage();
  const reference = await s.lodge({ name: 'Cœur 基地 \uef00' });
  const text = `${'Bajar 3 dB ✓\ufe0f\n'.repeat(70)}${'W'.repeat(200)}\nFin del texto`;
  await s.act(s.es, reference, 'response', { outcome: 'agreed-with-conditions', text });
  papers = {
    certificate: (await s.fr.get(`/requests/${reference}/certificate`)).bytes,
    response: (await s.es.get(`/requests/${reference}/letters/responded`)).bytes,
    batch: (await s.fr.get(`/batches/${await s.lodgeBatch(40)}/letters/lodged`)).bytes,
  };
});
afterAll(() => s.app.close());

/** Each passage as a screen reader meets it: `Table TR TH Span es: Frecuencia`. */
function passagesOf(pdf: Buffer) {
  const { objects } = pdfObjects(pdf);
  const entry = (id: string, key: string) =>
    new RegExp(`/${key} [(/]?(\\w+)`).exec(objects.get(id)!)?.[1];
  const { drawings, wordsIn } = pdfPages(pdf);
  const texts = new Map<string, string>();
  for (const [page, drawing] of drawings)
    for (const [, mark, marked] of drawing.matchAll(/\/MCID (\d+)(.*?)\nEMC/gs))
      texts.set(`${page} ${mark}`, wordsIn(marked!).trim());
  const read = (id: string, path: string[], inherited?: string): string[] => {
    const language = entry(id, 'Lang') ?? inherited;
    const tags = [...path, entry(id, 'S')!];
    const kids = /\/K \[([^\]]*)/.exec(objects.get(id)!)![1]!;
    // A kid is an element, text on the element's page, text on another page, or an annotation.
    return (kids.match(/<<.*?>>|\d+( 0 R)?/gs) ?? []).flatMap((kid) => {
      if (kid.endsWith('R')) return read(String(parseInt(kid)), tags, language);
      if (kid.includes('OBJR')) return [];
      const [, page = entry(id, 'Pg'), mark = kid] = /Pg (\d+).*MCID (\d+)/s.exec(kid) ?? [];
      return `${tags.slice(2).join(' ')} ${language}: ${texts.get(`${page} ${mark}`)}`;
    });
  };
  const root = [...objects.keys()].find((id) => entry(id, 'Type') === 'Catalog')!;
  return read(entry(root, 'StructTreeRoot')!, [], entry(root, 'Lang'));
}

test('whatever a page draws is either tagged or an artifact', () => {
  for (const pdf of Object.values(papers)) {
    const { drawings } = pdfPages(pdf);
    expect(drawings.size).toBeGreaterThan(1);
    for (const drawing of drawings.values()) {
      const unmarked = drawing.replace(/ B[DM]C\n.*?\nEMC$/gms, '');
      expect(unmarked).not.toMatch(/^(BT|S|f|B)$/m);
    }
  }
});

test('breaking a text into lines loses no letter and changes the language of none', () => {
  const pdf = new Paper('Lines', new Date(0)).use(TEXT.plain);
  const text = fc.string({ unit: fc.constantFrom(...'aé-/ \n', 'W'.repeat(30)), maxLength: 20 });
  const passage = fc.tuple(text, fc.constantFrom('fr' as const, 'es' as const));
  const letters = (passages: Passage[]) =>
    passages.flatMap(([words, language]) =>
      [...words.replaceAll('\n', '')].map((letter) => letter + language),
    );
  fc.assert(
    fc.property(
      fc.array(passage, { maxLength: 4 }),
      fc.integer({ min: 20, max: 200 }),
      (passages, width) => {
        expect(letters(linesOf(pdf, passages, width).flat())).toEqual(letters(passages));
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

test('a character that no font has prints as the replacement character', () => {
  expect(pdfText(papers.certificate)).toContain('Cœur \ufffd\ufffd \ufffd');
});

describe('a screen reader', () => {
  test("finds a certificate's headings, tables and quotation, each in its language", () => {
    const passages = passagesOf(papers.certificate);
    expect(passages).toEqual(
      expect.arrayContaining([
        'H1 Span fr: Certificat de coordination',
        'H1 Span es: Certificado de coordinación',
        'H2 Span es: Condiciones',
        'BlockQuote P es: Fin del texto',
        'Table TR TH Span fr: a)  Fréquence /',
        'Table TR TH Span es: Frecuencia',
        'Table TR TD fr: 2127,6 MHz (FDD)',
        'Table TR TD Span fr: 1er juin 2027 /',
        'Table TR TD Span es: 1 de junio de 2027',
        'P es: Documento no sellado, sin sello electrónico.',
      ]),
    );
    expect(passages.join('\n')).not.toMatch(/SANDBOX|1 \/ \d$/m);
    const objects = [...pdfObjects(papers.certificate).objects.values()];
    expect(objects.find((one) => one.includes('/S /Figure'))!.replaceAll('\0', '')).toMatch(
      /\/Alt \(..Code QR/,
    );
  });

  test("reads a letter's names and numbers in its sender's language", () => {
    expect(passagesOf(papers.response)).toContainEqual(expect.stringMatching(/TD es: FR-\d+-\d+$/));
  });

  test("finds a batch as a list and as one table, whose repeated header it doesn't read", () => {
    const passages = passagesOf(papers.batch);
    const count = (pattern: RegExp) => passages.filter((one) => pattern.test(one)).length;
    expect(count(/^L LI LBody fr: FR-/)).toBe(40);
    expect(count(/^Table TR TH fr: FR-/)).toBe(40);
    expect(count(/^Table TR TH fr: a\) MHz/)).toBe(1);
    expect(pdfText(papers.batch).match(/a\) MHz/g)!.length).toBeGreaterThan(1);
  });
});

describeWith('verapdf')('veraPDF', () => {
  test.each(['3a', 'ua1'])('finds that unsealed papers meet the profile %s', (profile) => {
    const { stdout } = run(`verapdf --format text -f ${profile}`, ...Object.values(papers));
    expect(stdout.match(/^[A-Z]+/gm)).toEqual(['PASS', 'PASS', 'PASS']);
  });
});
