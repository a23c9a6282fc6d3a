import { pdfObjects, pdfText } from '../evidence/pdf-text';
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
  const root = [...objects.keys()].find((id) => entry(id, 'Type') === 'Catalog')!;
  // pdfinfo shows the elements and their text, but not their languages.
  const inOrder = (id: string): string[] => {
    const kids = /\/K \[([^\]]*)/.exec(objects.get(id)!)![1]!.replace(/<<.*?>>/gs, '');
    return [id, ...(kids.match(/\d+(?= 0 R)/g) ?? []).flatMap(inOrder)];
  };
  const elements = inOrder(entry(root, 'StructTreeRoot')!).slice(1);
  const path: { tag: string; language?: string }[] = [];
  const passages: string[] = [];
  for (const line of run('pdfinfo -struct-text', pdf).stdout.split('\n')) {
    const [, indent, tag, text] = /^( *)(?:(?!Object)(\w+)|"(.*)")/.exec(line) ?? [];
    if (indent === undefined) continue;
    path.length = indent.length / 2;
    if (tag) path.push({ tag, language: entry(elements.shift()!, 'Lang') });
    else {
      const language = path.findLast((one) => one.language)?.language ?? entry(root, 'Lang');
      const tags = path.slice(1).map((one) => one.tag);
      passages.push(`${tags.join(' ')} ${language}: ${text!.trim()}`);
    }
  }
  return passages;
}

test('whatever a page draws is either tagged or an artifact', () => {
  for (const pdf of Object.values(papers)) {
    const { objects, streamOf } = pdfObjects(pdf);
    const pages = [...objects.values()].flatMap((o) => /\/Contents (\d+) 0 R/.exec(o)?.[1] ?? []);
    expect(pages.length).toBeGreaterThan(1);
    for (const page of pages) {
      const unmarked = streamOf(page).replace(/ B[DM]C\n.*?\nEMC$/gms, '');
      expect(unmarked).not.toMatch(/^(BT|S|f|B)$/m);
    }
  }
});

test('a character that no font has prints as the replacement character', () => {
  expect(pdfText(papers.certificate)).toContain('Cœur \ufffd\ufffd \ufffd');
});

describeWith('pdfinfo')('a screen reader', () => {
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
