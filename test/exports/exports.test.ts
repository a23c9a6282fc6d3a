import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { decodeReference, encodeReference } from '../../src/modules/exchange/form/reference';
import { readRemarks } from '../../src/modules/exchange/form/remarks';
import { formAngle, formNumber } from '../../src/modules/exchange/writing/form/field-formats';
import { writeRecord } from '../../src/modules/exchange/writing/form/record';
import { writeOds } from '../../src/modules/exchange/writing/ods/write-ods';
import { writeCsv } from '../../src/modules/exchange/writing/write-csv';
import { writeXlsx } from '../../src/modules/exchange/writing/xlsx/write-xlsx';
import { openStage, type Stage } from '../evidence/stage';
import { entryOf, read, station } from '../reading/files';
import type { TestUser } from '../support/users';

let s: Stage;
let deemed: string;
let incoming: string;

beforeAll(async () => {
  s = await openStage();
  deemed = await s.lodgeUnanswered(
    { name: '=1+1', longitude: -1.79, antennaHeightM: 30, emission: '5M00G7WEF' },
    { operator: 'Adour Mobile' },
  );
  const asked = await s.lodge(
    { name: '@x <&> _x0041_', remarks: 'a;=b\n"c"' },
    { operator: 'Nive Télécom' },
  );
  const { questions } = await s.act(s.es, asked, 'questions', { text: 'Uno' });
  await s.act(s.fr, asked, `questions/${questions[0].id}/answer`, { text: 'Un' });
  await s.act(s.es, asked, 'questions', { text: 'Dos' });
  incoming = await s.lodge(
    { country: 'ES', name: 'Sant Martí d’Empúries nord', erpDbw: 30.12345 },
    {},
    s.es,
  );
  await s.act(s.fr, incoming, 'response', { outcome: 'refused', text: 'Trop fort' });
});
afterAll(() => s.app.close());

async function csvOf(user: TestUser, query = '') {
  const { bytes } = await user.get(`/exports/requests?format=csv&${query}`);
  return parse(bytes, { bom: true, columns: true }) as Record<string, string>[];
}
const formOf = async (query: string) =>
  (await s.fr.get(`/exports/requests?format=form&${query}`)).body.match(/.{219}/g) as string[];
const sheetOf = (bytes: Uint8Array, number = 1) =>
  strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${number}.xml`]!);

test.each([
  '',
  'status=deemed-positive',
  'direction=incoming',
  'operator=nive telecom',
  'q=empuries',
  'dueBefore=2027-05-01',
  'sort=oldest',
  'q=nothing',
])('an export holds what the list shows, for each role, with "%s"', async (query) => {
  for (const user of [s.fr, s.es, s.frOperator, s.esOperator]) {
    const { items } = (await user.get(`/requests?${query}`)).body;
    const brief = ({ reference, status }: Record<string, string>) => [reference, status];
    expect((await csvOf(user, query)).map(brief)).toEqual(items.map(brief));
  }
});

test('in CSV a formula stays text, and a negative number stays a number', async () => {
  const [, asked, first] = await csvOf(s.fr);
  expect(first).toMatchObject({
    name: "'=1+1",
    longitude: '-1.79',
    tiltDeg: '-4',
    serviceDate: '2027-06-01',
    lodgedOn: '2027-01-14',
    decidedOn: '2027-03-17',
  });
  expect(asked).toMatchObject({
    name: "'@x <&> _x0041_",
    remarks: 'a;=b\n"c"',
    lastDay: '2027-04-19',
  });
});

test('in XLSX the cells are typed, the header is frozen and nothing is a formula', async () => {
  const sheet = sheetOf((await s.fr.get('/exports/requests?format=xlsx&language=es')).bytes);
  for (const part of [
    'state="frozen"',
    '>Grupo de códigos<',
    '>Considerada positiva<',
    '>=1+1</t>',
    '<v>-1.79</v>',
    's="2"><v>46539</v>',
    '@x &lt;&amp;&gt; _x005F_x0041_',
  ]) {
    expect(sheet).toContain(part);
  }
  expect(sheet).not.toContain('<f>');
});

test('CSV comes with semicolons and decimal commas when asked', async () => {
  const { bytes } = await s.fr.get('/exports/requests?format=csv&decimalMark=comma');
  const [, asked, first] = parse(bytes, { bom: true, columns: true, delimiter: ';' });
  expect(first).toMatchObject({ name: "'=1+1", longitude: '-1,79', frequencyMhz: '2127,6' });
  expect(asked.remarks).toBe('a;=b\n"c"');
});

test('an XLSX sheet with a filter has the defined name for it, and one without has none', async () => {
  const workbookOf = async (path: string) =>
    strFromU8(unzipSync((await s.fr.get(path)).bytes)['xl/workbook.xml']!);
  const { bytes } = await s.fr.get('/exports/requests?format=xlsx&language=es');
  const [, last] = /<autoFilter ref="A1:([A-Z]+)4"/.exec(sheetOf(bytes))!;
  expect(await workbookOf('/exports/requests?format=xlsx&language=es')).toContain(
    `<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">'Solicitudes (sandbox)'!$A$1:$${last}$4<`,
  );
  expect(await workbookOf('/exports/template')).not.toContain('definedName');
});

test('an ODS file begins with its media type, and holds the stations of the CSV', async () => {
  const { bytes, headers } = await s.fr.get('/exports/requests?format=ods&language=fr');
  const type = 'application/vnd.oasis.opendocument.spreadsheet';
  expect(headers.get('content-type')).toBe(type);
  expect(Buffer.from(bytes).toString('latin1', 30, 38 + type.length)).toBe(`mimetype${type}`);
  const stationsOf = (file: Uint8Array) => read(file).rows.map((row) => row.station);
  expect(stationsOf(bytes)).toEqual(stationsOf((await s.fr.get('/exports/requests')).bytes));
  expect(strFromU8(unzipSync(bytes)['content.xml']!)).not.toContain('table:formula');
});

test('an ODS template has help and drop-down lists, and no competitor', async () => {
  const { bytes } = await s.frOperator.get('/exports/template?language=fr&format=ods');
  const content = strFromU8(unzipSync(bytes)['content.xml']!);
  expect(content).toContain('is-in-list(&quot;Adour Mobile&quot;)');
  expect(content).toContain('négatif vers le bas');
});

test('an ODS file whose rows fail to come ends in that error', async () => {
  const pages = {
    [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error('lost')) }),
  };
  await expect(buffer(writeOds([{ name: 'n', columns: [], pages }]))).rejects.toThrow('lost');
});

describe('a record is one that the HCM programs take', () => {
  const recordOf = (changes: object, entry = {}) =>
    writeRecord(entryOf({ ...station, name: 'A', ...changes }, entry), {
      contents: 'requests',
      origin: 'FR',
    });
  const omni = { horizontalPattern: '000ND00', azimuthDeg: null };

  test.each([
    ['a base station does not move', { coverageRadiusKm: 12.5 }, 67, '    0'],
    ['a height is whole', { antennaHeightM: 27.5 }, 108, '  28'],
    ['a height is never blank', {}, 108, '   0'],
    ['a vertical pattern has an azimuth', omni, 92, '  0.0'],
    ['no pattern has none', { ...omni, verticalPattern: '000ND00' }, 92, '     '],
  ])('%s', (_, changes, position, text) => {
    expect(recordOf(changes).line.slice(position - 1, position - 1 + text.length)).toBe(text);
  });

  test.each([
    ['cleared', 'TACIT', 'C'],
    ['held', 'HELD ', 'B'],
    ['not-cleared', 'ENDED', 'R'],
  ])(
    'the longest values leave room for the radius and for the mark of a %s request',
    (clearance, mark, letter) => {
      const longest = { effectiveHeightM: -12.3456, coverageRadiusKm: 123.456 };
      expect(recordOf(longest, { status: 'deemed-positive', clearance }).line.slice(137, 188)).toBe(
        `CODE GROUP = 40; HEFF = -12.3460; R = 123.5; ${mark}${letter}`,
      );
    },
  );

  test('a missing height is reported before the download, and with it', async () => {
    expect((await s.fr.get('/exports/requests/losses')).body.losses).toContainEqual(
      expect.objectContaining({ field: 'antennaHeightM', kind: 'missing', count: 2 }),
    );
    const { headers } = await s.fr.get('/exports/requests?format=form');
    expect(headers.get('bidasoa-warnings')).toContain('antennaHeightM missing=2');
  });
});

test('a record has each value at its position, and a deemed agreement is a tacit C', async () => {
  const [header, record] = await formOf(`q=${deemed}`);
  expect(header).toMatch(/^01SANDBOX.{73}OF {2}.{80}ANFR {16}00000120032027E {2}\d{6}1\.0 {7}$/);
  expect(record).toBe(
    [
      ' 2127.60000M',
      '7FBCPL 1',
      '01062027',
      '=1+1'.padEnd(20),
      'F  ',
      '001W472443N2207',
      '    0    ',
      '5M00G7WEF',
      '  30.0E',
      '120.0',
      ' -4.0',
      'D     ',
      '  30',
      '033EA05050TA10',
      ' '.repeat(12),
      'CODE GROUP = 40; HEFF = 45; R = 4; TACIT'.padEnd(50),
      'C',
      '14012027',
      '17032027',
      'F  270000010111',
    ].join(''),
  );
});

test('a file of our open requests is marked new, and an answer file holds our responses only', async () => {
  expect((await formOf('status=awaiting-response'))[0]![82]).toBe('N');
  const [header, ...records] = await formOf('contents=answers');
  expect(header![82]).toBe('A');
  expect(
    records.map((record) => [
      record.slice(137, 187).trim(),
      record[187],
      decodeReference(record.slice(204)),
    ]),
  ).toEqual([['Trop fort', 'Z', incoming]]);
});

test('the user is told what the form cannot hold, and the file stays ASCII', async () => {
  const { headers, body } = await s.fr.get('/exports/requests?format=form');
  expect(body).toMatch(/^[ -~]{876}$/);
  expect(headers.get('bidasoa-warnings')).toContain('name shortened=1');
  const { losses } = (await s.fr.get(`/exports/requests/losses?q=${incoming}`)).body;
  expect(losses).toContainEqual({
    field: 'name',
    kind: 'shortened',
    count: 1,
    examples: [
      { reference: incoming, value: 'Sant Martí d’Empúries nord', written: "Sant Marti d'Empurie" },
    ],
  });
  expect(losses).toContainEqual(expect.objectContaining({ field: 'erpDbw', kind: 'rounded' }));
  expect((await s.frOperator.get(`/exports/requests/losses?q=${incoming}`)).body).toEqual({
    records: 0,
    losses: [],
  });
});

test('a bad format or filter is a 400 that names it', async () => {
  const { status, body } = await s.fr.get('/exports/requests?format=pdf&dueBefore=2027-02-29');
  expect([status, body.errors.map(({ field }: { field: string }) => field).sort()]).toEqual([
    400,
    ['dueBefore', 'format'],
  ]);
});

test('a template has help and drop-down lists, no row, and no competitor', async () => {
  const { bytes } = await s.frOperator.get('/exports/template?language=fr');
  const sheet = sheetOf(bytes);
  for (const part of [
    '>Fréquence (MHz)<',
    '>"FR,ES"<',
    '>"H,V,SR,SL,CR,CL,D,M"<',
    '>"Adour Mobile"<',
  ])
    expect(sheet).toContain(part);
  expect(sheet).not.toContain('<row r="2"');
  expect(sheetOf(bytes, 2)).toContain('négatif vers le bas');
});

test('a writer reads no page ahead of its reader', async () => {
  const columns = [
    { header: 'n', kind: 'number' as const, width: 9, cellOf: (row: number) => row },
  ];
  let read = 0;
  function* endless() {
    for (;;) yield Array.from({ length: 500 }, () => Math.sin(read++));
  }
  for (const file of [
    writeCsv(columns, endless()),
    writeXlsx([{ name: 'n', columns, pages: endless() }]),
    writeOds([{ name: 'n', columns, pages: endless() }]),
  ]) {
    let bytes = 0;
    for await (const chunk of file) if ((bytes += chunk.length) > 50_000) break;
  }
  expect(read).toBeLessThan(20_000);
});

test('rounding carries into the next minute, and never overflows a field', () => {
  expect([formAngle(42.99999, 2, 'NS'), formAngle(-0.00001, 3, 'EW')]).toEqual([
    '43N0000',
    '000E0000',
  ]);
  expect([formNumber(-29.999, 6, 1), formNumber(99.96, 4), formNumber(0.25, 5)]).toEqual([
    '-30.00',
    ' 100',
    ' 0.25',
  ]);
});

test('a reference that field 13X cannot hold is not cut to fit', () => {
  expect(encodeReference('FR-2027-1000001')).toBeUndefined();
});

test('remarks are read in any case, spacing and order', () => {
  expect(readRemarks('heff=- 12,5 ;codegroup =7; voir lettre')).toEqual({
    codeGroup: '7',
    effectiveHeightM: '-12,5',
    text: 'voir lettre',
  });
});
