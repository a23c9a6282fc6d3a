import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readAnswers } from '../../src/exchange/reading/read-answers';
import { codesOf, csv, form, entryOf, read, refusalOf, station } from './files';

const plain = { ...station, name: 'Hendaye port 1', latitude: 43.375, longitude: -1.775 };
const whole = form([entryOf(plain), entryOf({ ...plain, azimuthDeg: 240 })]);
const [header, record, second] = whole.match(/.{219}/g);

/** Positions count from 1, as on the form. */
const put = (position, text, line = record) =>
  line.slice(0, position - 1) + text + line.slice(position - 1 + text.length);
const rowOf = (line, options?) => read(header + line, options).rows[0];

test('records are read with or without line breaks, under their line or their rank', () => {
  const lined = [header, record, '', second].map((line) => line.trimEnd()).join('\r\n');
  expect(read(whole).rows.map(({ row }) => row)).toEqual([1, 2]);
  expect(read(`${lined}\r\n\x1a`).rows).toMatchObject([
    { row: 2, station: plain, reference: 'F  270000120111', errors: [] },
    { row: 4, errors: [] },
  ]);
});

test.each([
  ['kilohertz', put(1, '2127600.000k'), {}],
  ['e.i.r.p.', put(85, '32.150I'), {}],
  ['padded degrees and a small letter', put(52, '  1w4630'), {}],
  ['a space after the sign', put(97, '- 4.0'), {}],
  ['a name set to the right', put(29, 'Hendaye port 1'.padStart(20)), {}],
  [
    'blank patterns and azimuth',
    put(92, '     ', put(112, ' '.repeat(14))),
    { azimuthDeg: null, horizontalPattern: '000ND00', verticalPattern: '000ND00' },
  ],
  [
    'a height with its thousands and unit',
    put(138, 'CODE GROUP = 40; HEFF = 1 250 m; R = 4000 m'),
    { effectiveHeightM: 1250 },
  ],
  [
    'remarks in any case and order',
    put(138, 'r=4,0;heff=45;code  group =40; mast'.padEnd(50)),
    { remarks: 'mast' },
  ],
])('other software writes %s', (_, line, changes) => {
  expect(rowOf(line).station).toEqual({ ...plain, ...changes });
});

test('a file of the first release, with the coverage in 4D and a height with decimals, is read', () => {
  const first = put(
    67,
    ' 12.5',
    put(108, '27.5', put(138, 'CODE GROUP = 40; HEFF = 45'.padEnd(50))),
  );
  expect(rowOf(first).station).toEqual({ ...plain, coverageRadiusKm: 12.5, antennaHeightM: 27.5 });
  expect(codesOf(rowOf(put(67, '    9')).errors)).toEqual(['columns-conflict']);
});

test.each(['', '\r\n'])('a file padded in bytes is read, with %j after each line', (end) => {
  const inBytes = (text, width, line, position) =>
    line.slice(0, position - 1) +
    text.padEnd(width - (Buffer.byteLength(text) - text.length)) +
    line.slice(position - 1 + width);
  const remarks = 'CODE GROUP = 40; HEFF = 45; R = 4; château';
  const lines = [
    inBytes('Peticiones de España', 80, header, 3),
    inBytes('Cœur d’Añorga', 20, record, 29),
    inBytes(remarks, 50, second, 138),
  ];
  const { rows, warnings } = read(lines.join(end));
  expect(warnings).toEqual([]);
  expect(rows).toMatchObject([
    { station: { ...plain, name: 'Cœur d’Añorga' }, errors: [] },
    { station: { remarks: 'château' }, reference: 'F  270000120111', errors: [] },
  ]);
});

test('what the form lacks is asked for and never guessed', () => {
  const bare = put(138, ' '.repeat(50));
  expect(codesOf(rowOf(bare).errors)).toEqual([
    'form-no-code-group',
    'form-no-effective-height',
    'form-no-radius',
  ]);
  const fills = ['coverageRadiusKm', 'codeGroup', 'effectiveHeightM'].map((field) => ({
    field,
    value: String(plain[field]),
  }));
  expect(rowOf(bare, { fills })).toMatchObject({ station: plain, errors: [] });
  expect(codesOf(rowOf(put(91, ' ')).errors)).toEqual(['form-power-reference']);
  expect(codesOf(rowOf(put(12, ' ')).errors)).toEqual(['form-frequency-unit']);
});

test('HEFF = 1.250 is in doubt until the user names the decimal mark', () => {
  const line = put(138, 'CODE GROUP = 40; HEFF = 1.250; R = 4');
  expect(codesOf(rowOf(line).errors)).toEqual(['number-ambiguous']);
  expect(rowOf(line, { decimalMark: 'comma' }).station.effectiveHeightM).toBe(1250);
  const ours = form([entryOf({ ...plain, effectiveHeightM: 1.255 })]);
  expect(read(ours).rows[0].station.effectiveHeightM).toBe(1.255);
});

test('a semicolon in its header does not make the form a CSV', () => {
  expect(read(put(3, 'UMTS; Irun', header) + record).rows[0].station).toEqual(plain);
});

test('a name that has grown is blamed on its record, not on the end of the file', () => {
  const { rows } = read(whole.replace('Hendaye', 'Hendaye plage'));
  expect(rows[0].errors).toContainEqual(expect.objectContaining({ code: 'record-misaligned' }));
});

test('a character lost or added anywhere before the remarks is noticed', () => {
  for (let at = 0; at < 137; at++) {
    for (const line of [
      record.slice(0, at) + record.slice(at + 1),
      `${record.slice(0, at)} ${record.slice(at)}`,
    ]) {
      expect(codesOf(read(`${header}\n${line}\n`).rows[0].errors)).toContain('record-misaligned');
    }
  }
});

test('a wrong count and a status that is not a request are warnings; a cut record is a refusal', () => {
  const { warnings, rows } = read(header + put(188, 'R'));
  expect(warnings).toMatchObject([
    { code: 'form-count-differs', params: { announced: 2, found: 1 } },
  ]);
  expect(codesOf(rows[0].warnings)).toEqual(['form-not-a-request']);
  for (const lost of [10, 100, 210])
    expect(refusalOf(whole.slice(0, -lost)).code).toBe('file-truncated');
  expect(refusalOf(header).code).toBe('file-no-rows');
});

test('in an answer file only C, D to H and Z are responses, and a tacit agreement is none', () => {
  const lines = [...'CDHZBW '].map((letter) => put(188, letter));
  const tacit = put(138, 'TACIT'.padEnd(50), lines[0]);
  const { rows } = readAnswers(Buffer.from(header + lines.join('') + tacit));
  expect(rows.map(({ outcome, errors }) => outcome ?? errors[0].code)).toEqual([
    'agreed',
    'agreed-with-conditions',
    'agreed-with-conditions',
    'refused',
    ...Array(3).fill('answer-not-a-response'),
    'answer-tacit',
  ]);
  expect(rows[0].reference).toBe('FR-2027-000012');
  expect(() => readAnswers(Buffer.from(csv({})))).toThrow(/T\/R 25-08/);
});

describe('an answer', () => {
  const answerOf = (line) => readAnswers(Buffer.from(header + line)).rows[0];
  const saying = (letter, remarks) => answerOf(put(138, remarks.padEnd(50) + letter));

  test('keeps a condition on the code group or the height, and no mere echo of ours', () => {
    for (const text of ['Use CODE GROUP = 35 only', 'HEFF = 40 at most']) {
      expect(saying('D', text).text).toBe(text);
    }
    expect(saying('D', 'CODE GROUP = 40; HEFF = 45').text).toBe('');
  });

  test('is no agreement if it says anywhere that it is tacit', () => {
    for (const text of ['HEFF = 45, TACIT', 'Acuerdo tácito', 'accord tacite']) {
      expect(codesOf(saying('C', text).errors)).toEqual(['answer-tacit']);
    }
    expect(saying('Z', 'No tacit agreement').outcome).toBe('refused');
  });

  test.each(['2127600.000k', '    2.12760G', ' 2127,60000M'])(
    'for %s gives the frequency that its request is checked against',
    (frequency) => expect(answerOf(put(1, frequency)).frequencyMhz).toBe(2127.6),
  );

  test('finds its request through no-break spaces', () => {
    expect(answerOf(put(206, '\u00a0\u00a0')).reference).toBe('FR-2027-000012');
  });
});

// ITU's test files may not be shipped. They are read when they lie beside the checkout.
const SAMPLES = join(__dirname, '../../../shared/data/form-samples');

(existsSync(SAMPLES) ? test : test.skip)(
  "ITU's 23 sample records are read, then found not to be ours",
  () => {
    const names = readdirSync(SAMPLES).filter((name) => name.endsWith('.txt'));
    const rows = names.sort().flatMap((name) => read(readFileSync(join(SAMPLES, name))).rows);
    expect(rows).toHaveLength(23);
    for (const { errors } of rows) {
      expect(errors.map(({ field }) => field)).toEqual(
        expect.arrayContaining(['frequencyMhz', 'country', 'latitude', 'codeGroup']),
      );
      expect(codesOf(errors).filter((code) => /unreadable|misaligned/.test(code))).toEqual([]);
    }
    expect(rows[1].station).toMatchObject({
      frequencyMhz: 411.0125,
      erpDbw: 18.85,
      serviceDate: '2025-03-14',
    });
    expect(rows[2].station).toMatchObject({ latitude: 14.5083333, longitude: 38.7175 });
    expect(codesOf(rows[2].errors)).toContain('form-receive-only');
    expect(rows[4].station).toMatchObject({
      azimuthDeg: 120,
      tiltDeg: -5,
      antennaHeightM: 45,
      verticalPattern: '030PF04',
    });
    expect(rows[10].station).toMatchObject({
      latitude: 4.2836111,
      longitude: 36.8916667,
      horizontalPattern: '000ND00',
    });
  },
);
