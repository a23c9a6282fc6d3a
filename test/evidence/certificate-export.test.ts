import type { Readable } from 'node:stream';
import { Logger } from '@nestjs/common';
import { unzipSync } from 'fflate';
import { CertificateExportRepository } from '../../src/modules/evidence/certificates/certificate-export.repository';
import { CertificateExportService } from '../../src/modules/evidence/certificates/certificate-export.service';
import { CertificatesService } from '../../src/modules/evidence/certificates/certificates.service';
import type { Answer } from '../support/client';
import { until } from '../support/until';
import { pdfText } from './pdf-text';
import { openStage, type Stage } from './stage';

const PATH = '/exports/certificates';

let s: Stage;
beforeAll(async () => void (s = await openStage()));
afterAll(() => s.app.close());
afterEach(() => jest.restoreAllMocks());

function textsIn({ status, headers, bytes }: Answer) {
  expect([status, headers.get('content-type')]).toEqual([200, 'application/zip']);
  const files = Object.entries(unzipSync(bytes));
  expect(headers.get('bidasoa-certificates')).toBe(String(files.length));
  return Object.fromEntries(files.map(([name, pdf]) => [name, pdfText(Buffer.from(pdf))]));
}
const referencesIn = (answer: Answer) =>
  Object.keys(textsIn(answer)).map((name) => /FR-\d+-\d+/.exec(name)![0]);

describe('the certificates of a few requests', () => {
  let agreed: string, refused: string, replaced: string, replacement: string;
  let deemed: string, held: string, open: string;

  beforeAll(async () => {
    const own = { operator: 'Adour Mobile' };
    agreed = await s.lodge({ name: 'Sare' }, own);
    refused = await s.lodge({ name: 'Ainhoa' });
    replaced = await s.lodge({ name: 'Urdos' });
    await s.act(s.es, agreed, 'response', { outcome: 'agreed' });
    await s.act(s.fr, agreed, 'comments', { text: 'Entre nous' });
    await s.act(s.es, refused, 'response', { outcome: 'refused', text: 'Interferencia' });
    await s.act(s.es, replaced, 'response', { outcome: 'agreed' });
    replacement = await s.lodge({ name: 'Urdos', azimuthDeg: 10 }, { replaces: replaced });
    await s.act(s.es, replacement, 'response', { outcome: 'agreed' });
    deemed = await s.lodge({ name: 'Laruns' }, own);
    await s.on('2027-02-14');
    await s.act(s.fr, deemed, 'reminder');
    // Its letters are never posted.
    await s.setSpainAbsent(true);
    held = await s.lodgeUnanswered({ name: 'Larrau' });
    await s.setSpainAbsent(false);
    open = await s.lodge({ name: 'Fos' }, own);
  });

  test('are each the single certificate, whether it is held, superseded or not yet recorded', async () => {
    const answer = await s.fr.get(PATH);
    expect(answer.headers.get('content-disposition')).toContain(
      'sandbox-certificates-2027-03-20.zip',
    );
    const singles: Record<string, string> = {};
    for (const reference of [agreed, refused, replaced, replacement, held, deemed]) {
      const { headers, bytes } = await s.fr.get(`/requests/${reference}/certificate`);
      singles[/filename="(.*?)"/.exec(headers.get('content-disposition')!)![1]!] = pdfText(bytes);
    }
    expect(textsIn(answer)).toEqual(singles);
    expect(Object.keys(singles)).toContain(`sandbox-certificate-${replaced}-superseded-2.pdf`);
    expect((await s.fr.get(`/requests/${held}`)).body.clearance).toBe('held');
  });

  test("follow the list's filters, and make an empty file where none has an outcome", async () => {
    expect(referencesIn(await s.es.get(`${PATH}?status=refused,overdue`))).toEqual([refused]);
    expect(referencesIn(await s.fr.get(`${PATH}?clearance=held`))).toEqual([held]);
    expect(referencesIn(await s.fr.get(`${PATH}?q=fos`))).toEqual([]);
  });

  test('can be named, and then come once each', async () => {
    const requests = [refused, open, agreed.toLowerCase(), agreed];
    expect(referencesIn(await s.fr.post(PATH, { requests }))).toEqual([agreed, refused]);
  });

  test("are an operator's own, as the operator sees them", async () => {
    const answer = await s.frOperator.get(PATH);
    expect(referencesIn(answer)).toEqual([agreed, deemed]);
    const single = await s.frOperator.get(`/requests/${agreed}/certificate`);
    expect(Object.values(textsIn(answer))[0]).toBe(pdfText(single.bytes));
    expect(referencesIn(await s.esOperator.get(PATH))).toEqual([]);
  });

  test("are refused if a name is unknown, which a competitor's is", async () => {
    const requests = [agreed, refused, 'FR-2027-999999'];
    const { status, body } = await s.frOperator.post(PATH, { requests });
    expect([status, body.errors]).toMatchObject([
      400,
      [
        { field: 'requests.1', code: 'unknown-request' },
        { field: 'requests.2', code: 'unknown-request' },
      ],
    ]);
  });

  test('are refused beyond 10,000', async () => {
    const named = await s.fr.post(PATH, { requests: Array(10_001).fill(agreed) });
    expect(named.body.errors).toMatchObject([{ field: 'requests', params: { max: 10_000 } }]);
    jest
      .spyOn(s.app.get(CertificateExportRepository), 'closed')
      .mockImplementation(async (_caller, _wanted, _now, limit) => Array(limit).fill(agreed));
    const { status, body } = await s.fr.get(PATH);
    expect([status, body.code]).toEqual([400, 'too-many-certificates']);
  });
});

describe('the certificates of a batch of three pages', () => {
  let batch: string;
  const watchPages = () => jest.spyOn(s.app.get(CertificatesService), 'currentCopies');

  /** The response as it begins, and the stream that the server makes it from. */
  async function begin(init: RequestInit = {}) {
    const made = jest.spyOn(s.app.get(CertificateExportService), 'ofFilters');
    const response = await fetch(`${s.app.url}/api/v1${PATH}?batch=${batch}`, {
      headers: { authorization: `Bearer ${s.fr.token}` },
      ...init,
    });
    return { response, stream: (await made.mock.results[0]!.value).body };
  }

  beforeAll(async () => {
    batch = await s.lodgeBatch(101);
    await s.post(s.es, '/bulk/response', { batch, outcome: 'agreed' });
  });

  test('come whole in two downloads at once, which let a single certificate through', async () => {
    const pages = watchPages();
    const [reference] = (await s.fr.get(`/requests?batch=${batch}&limit=1`)).body.items;
    const downloads = [s.fr, s.es].map((user) => user.get(`${PATH}?batch=${batch}`));
    await until(() => pages.mock.calls.length >= 2);
    const single = s.fr.get(`/requests/${reference.id}/certificate`);
    const first = await Promise.race([single, ...downloads]);
    expect(first.headers.get('content-type')).toBe('application/pdf');
    for (const { bytes } of await Promise.all(downloads))
      expect(Object.keys(unzipSync(bytes))).toHaveLength(101);
  });

  test('are made no faster than they are read', async () => {
    const pages = watchPages();
    const { body } = await s.app.get(CertificateExportService).ofFilters(s.fr.caller, { batch });
    const stream = body as Readable;
    stream.read(0);
    await until(() => stream.readableLength >= stream.readableHighWaterMark);
    // The threads take their tasks in order, so this waits for all that the download has asked of them.
    await s.fr.get(`${PATH}?status=refused`);
    expect(stream.readableLength).toBeLessThan(200_000);
    expect(pages.mock.calls.map(([, ids]) => ids.length)).toEqual([50, 1]);
    stream.destroy();
  });

  test.each(['GET', 'HEAD'])(
    'are made no further once the client of a %s has gone',
    async (method) => {
      const pages = watchPages();
      const { response, stream } = await begin({ method });
      await response.body?.cancel();
      await until(() => stream.closed);
      expect(pages.mock.calls.length).toBeLessThan(3);
    },
  );

  test('break the connection and are logged if one fails half-way', async () => {
    const logged = jest.spyOn(Logger.prototype, 'error').mockImplementation(() => undefined);
    const certificates = s.app.get(CertificatesService);
    const real = certificates.currentCopies.bind(certificates);
    watchPages().mockImplementationOnce(async (...page) => {
      const copies = await real(...page);
      copies[9]!.certificate.history = [];
      return copies;
    });
    const { response } = await begin();
    expect(response.status).toBe(200);
    await expect(response.arrayBuffer()).rejects.toThrow('terminated');
    await until(() => logged.mock.calls.length > 0);
    expect(logged.mock.calls).toMatchObject([[{ route: `/api/v1${PATH}` }]]);
  });
});
