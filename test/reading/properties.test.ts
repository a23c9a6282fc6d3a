import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readAnswers } from '../../src/exchange/reading/read-answers';
import { writeRecord } from '../../src/exchange/writing/form/record';
import { registerColumns } from '../../src/exchange/writing/register-columns';
import { writeTemplate } from '../../src/exchange/writing/template/write-template';
import { writeCsv } from '../../src/exchange/writing/write-csv';
import { WORKBOOKS } from '../../src/exchange/writing/workbooks';
import { Problem } from '../../src/problems/problem';
import { addDays } from '../../src/procedure/calendar';
import { checkStation } from '../../src/stations/check-station';
import { POLARISATIONS } from '../../src/stations/station';
import { csv, entryOf, form, read, refusalOf, station } from './files';

const seed = Number(process.env.SEED ?? 2508);
const fuzzRuns = Number(process.env.FUZZ_RUNS ?? 250);

const decimal = (min, max) =>
  fc.integer({ min: 0, max: 6 }).chain((places) => {
    const scale = 10 ** places;
    return fc.integer({ min: min * scale, max: max * scale }).map((units) => units / scale);
  });
const PIECES = [
  '=',
  '+',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '|',
  ' ',
  '<',
  '&',
  '1',
  'a',
  'Ñ',
  'œ',
  'l·l',
  '📡',
  '_x000D_',
  'N/A',
  'Total',
];
const text = (pieces) =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 8 });
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });

const stations = fc
  .record({
    frequencyMhz: fc.oneof(decimal(1900, 1980), decimal(2110, 2170)),
    name: text(PIECES),
    country: fc.constantFrom('FR', 'ES'),
    latitude: decimal(35, 52),
    longitude: decimal(-10, 10),
    effectiveHeightM: decimal(-3000, 3500),
    polarisation: fc.constantFrom(...POLARISATIONS),
    azimuthDeg: fc.option(decimal(0, 360)),
    horizontalPattern: fc.constantFrom('000ND00', '033EA05'),
    verticalPattern: fc.constantFrom('000ND00', '050TA10'),
    erpDbw: decimal(-30, 50),
    coverageRadiusKm: decimal(1, 200),
    serviceDate: fc.nat(20_000).map((days) => addDays('2010-10-21', days)),
    codeGroup: fc.nat(31),
    tiltDeg: decimal(-90, 90),
    antennaHeightM: optional(decimal(1, 400)),
    emission: optional(fc.constant('5M00G7WEF')),
    remarks: optional(text([...PIECES, '\n', '\t'])),
  })
  .map((plain) => checkStation(plain).station)
  .filter(Boolean);
const lists = fc.array(stations, { minLength: 1, maxLength: 6 });

const toCsv = (decimalMark) => (entries, wording) =>
  buffer(writeCsv(registerColumns(wording), [entries], decimalMark));
const toWorkbook = (format) => (entries, wording) =>
  buffer(
    WORKBOOKS[format].write([
      { name: 'Register', columns: registerColumns(wording), pages: [entries] },
    ]),
  );

test.each([
  ['CSV', toCsv('point')],
  ['CSV with decimal commas', toCsv('comma')],
  ['XLSX', toWorkbook('xlsx')],
  ['ODS', toWorkbook('ods')],
])('a register exported as %s and imported gives the same stations', (_, write) => {
  const wordings = fc.constantFrom('fields', 'fr', 'es', 'en');
  const property = fc.asyncProperty(lists, wordings, async (list, wording) => {
    const entries = list.map((each) => entryOf(each, { operator: '=Orange', outcomeText: 'Tilt' }));
    const { rows } = read(await write(entries, wording));
    expect(rows.map(({ station, operator, errors }) => ({ station, operator, errors }))).toEqual(
      list.map((each) => ({ station: each, operator: '=Orange', errors: [] })),
    );
  });
  return fc.assert(property, { seed, numRuns: 120 });
});

test('the form gives back every value but those that its writer said it had to change', () => {
  const property = fc.property(lists, (list) => {
    const entries = list.map((each) => entryOf({ ...each, name: `S ${each.name}` }));
    const { rows } = read(form(entries));
    expect(rows.map(({ errors }) => errors)).toEqual(list.map(() => []));
    for (const [at, entry] of entries.entries()) {
      const { losses } = writeRecord(entry, { contents: 'requests', origin: 'FR' });
      for (const [field, value] of Object.entries(entry.station)) {
        const loss = losses.find((each) => each.field === field);
        const back = rows[at].station[field];
        if (field === 'latitude' || field === 'longitude') {
          expect(Math.abs(back - value) * 3600).toBeLessThan(0.501);
        } else if (field === 'remarks') {
          if (!loss && /^\w(.*\w)?$/.test(value)) expect(back).toBe(value);
        } else if (field === 'azimuthDeg' && !(loss ? Number(loss.written) % 360 : value)) {
          // Beside an omnidirectional pattern, the form cannot tell north from no azimuth.
          expect(entry.station.horizontalPattern === '000ND00' ? (back ?? 0) : back).toBe(0);
        } else if (!loss) expect(back).toBe(value);
        else if (field === 'name') expect(back).toBe(loss.written);
        else
          expect(back).toBe((Number(loss.written) % (field === 'azimuthDeg' ? 360 : Infinity)) + 0);
      }
    }
  });
  fc.assert(property, { seed, numRuns: 120 });
});

test.each(['fr', 'es', 'en'])('the empty template in %s is known for one', async (language) => {
  for (const format of ['xlsx', 'ods']) {
    const template = await buffer(writeTemplate(language, ['Orange'], format));
    expect(refusalOf(template).code).toBe('file-no-rows');
  }
});

describe('bytes flipped, cut and repeated end in rows or a clear refusal', () => {
  const damage = fc.array(
    fc.tuple(fc.constantFrom('flip', 'cut', 'drop', 'repeat'), fc.noBias(fc.nat()), fc.nat(255)),
    { minLength: 1, maxLength: 4 },
  );
  function damaged(file, steps) {
    return steps.reduce((bytes, [kind, position, amount]) => {
      const at = position % (bytes.length + 1);
      const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
      if (kind === 'cut') return before;
      if (kind === 'drop') return Buffer.concat([before, after.subarray(amount)]);
      if (kind === 'repeat') return Buffer.concat([before, after.subarray(0, amount), after]);
      return Buffer.concat([before, Buffer.of(after[0] ^ amount), after.subarray(1)]);
    }, Buffer.from(file));
  }
  function rowsOrRefusal(readFile) {
    try {
      return readFile().rows;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      expect(error.code).toMatch(/^file-/);
      return [];
    }
  }
  function fuzz(check) {
    fc.assert(fc.property(damage, check), { seed, numRuns: fuzzRuns });
  }
  function expectSound(file) {
    for (const row of rowsOrRefusal(() => read(file))) {
      if (row.errors.length === 0) expect(checkStation(row.station).station).toEqual(row.station);
    }
  }

  const entries = [0, 120, 240].map((azimuthDeg) => entryOf({ ...station, azimuthDeg }));
  const typed = csv({ latitude: `43°21'05"N`, serviceDate: '1 juin 2027' }, { remarks: '"a\nb"' });

  test.each([
    ['CSV in UTF-8', typed],
    ['CSV in Windows-1252', iconv.encode(typed, 'windows-1252')],
    ['CSV in UTF-16', iconv.encode(typed, 'utf-16')],
    ['the form', form(entries)],
    ['the form in lines', form(entries).replace(/.{219}/g, '$&\r\n')],
  ])('%s', (_, file) => fuzz((steps) => expectSound(damaged(file, steps))));

  test('an answer file', () => {
    const file = form(
      entries.map((entry) => ({ ...entry, status: 'agreed' })),
      'answers',
    );
    fuzz((steps) => {
      for (const { outcome, errors } of rowsOrRefusal(() => readAnswers(damaged(file, steps)))) {
        expect(outcome ?? errors[0]).toBeTruthy();
      }
    });
  });

  const fixture = (path) => () => readFileSync(join(__dirname, '../fixtures', path));

  describe.each([
    ['an exported XLSX', () => toWorkbook('xlsx')(entries, 'fr')],
    ['an XLSX with number formats', fixture('misread/unit-in-cell-format.xlsx')],
    ['an XLSX with a merged header', fixture('misread/units-row-merged-header.xlsx')],
    ['an exported ODS', () => toWorkbook('ods')(entries, 'fr')],
    ['an ODS from LibreOffice', fixture('libreoffice/formats-fr.ods')],
  ])('%s', (_, make) => {
    test('is never read with another value', async () => {
      const file = await make();
      const { rows } = read(file);
      fuzz((steps) =>
        expect([rows, []]).toContainEqual(rowsOrRefusal(() => read(damaged(file, steps)))),
      );
    });

    test('with damaged XML inside a sound archive', async () => {
      const parts = unzipSync(await make());
      const paths = Object.keys(parts).filter((path) => /(?<!theme\d)\.(xml|rels)$/.test(path));
      fuzz((steps) => {
        const path = paths[steps[0][2] % paths.length];
        expectSound(zipSync({ ...parts, [path]: damaged(parts[path], steps) }, { level: 0 }));
      });
    });

    // Damaged bytes seldom leave XML well-formed, so they seldom get past the parser.
    test('with odd values in its attributes', async () => {
      const parts = unzipSync(await make());
      const paths = Object.keys(parts).filter((path) => /(content|sheet1|styles)\.xml$/.test(path));
      const odd = [
        '',
        '0',
        '-1',
        '2',
        '1.5',
        '300',
        '1048576',
        '1e99',
        '9'.repeat(15),
        'A1:XFD9999999',
        'true',
      ];
      fuzz((steps) => {
        const path = paths[steps[0][2] % paths.length];
        const pieces = strFromU8(parts[path]).split(/(?<=\s(?!xmlns)[\w:-]+=")([^"]*)/);
        for (const [, position, amount] of steps) {
          pieces[2 * (position % (pieces.length >> 1)) + 1] = odd[amount % odd.length];
        }
        expectSound(zipSync({ ...parts, [path]: strToU8(pieces.join('')) }, { level: 0 }));
      });
    });
  });
});
