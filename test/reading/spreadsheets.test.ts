import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { COLUMN_HEADERS } from '../../src/modules/exchange/reading/columns';
import { parseCorrections } from '../../src/modules/exchange/reading/corrections';
import { codesOf, csv, fields, read, refusalOf, station, table, toCsv, xlsx } from './files';

const [header, values] = table({});
const clean = csv({});
const firstRow = (file, options?) => read(file, options).rows[0];
const typed = (corrections) => parseCorrections(corrections);
const under = (field, title, value) => csv({ [field]: undefined, [title]: value });

describe('a file as people save it gives the same station as a clean one', () => {
  const inLanguage = (language) =>
    toCsv([fields.map((field) => COLUMN_HEADERS[field][language]), values]);
  const annex3 = [
    "a) fréquence en MHz;b) nom de la station émission;c) pays de la station d'émission",
    "d) coordonnées géographiques;e) hauteur effective de l'antenne;f) polarisation de l'antenne",
    "g) azimut de l'antenne;h) directivité du système d'antenne;Diagramme vertical",
    'i) puissance apparente rayonnée;j) zone de couverture prévue;k) date de mise en service',
    "l) numéro du groupe de code utilisé;m) angle de site de l'antenne",
  ].join(';');
  const units = header.map(
    (field) => ({ frequencyMhz: 'MHz', erpDbw: '(dBW)', tiltDeg: '°' })[field] ?? '',
  );

  test.each([
    ['UTF-8 with a byte-order mark', `\ufeff${clean}`],
    ['UTF-16 with its mark', iconv.encode(clean, 'utf-16le', { addBOM: true })],
    ['UTF-16 big-endian without it', iconv.encode(clean, 'utf-16be')],
    ['Windows-1252', iconv.encode(clean, 'windows-1252')],
    ['Mac Roman', iconv.encode(inLanguage('fr'), 'macintosh')],
    [
      'UTF-8 and Windows-1252 in one file',
      Buffer.concat([iconv.encode('Été\n', 'latin1'), Buffer.from(clean)]),
    ],
    ['decomposed accents', clean.normalize('NFD')],
    ['commas', toCsv([header, values], ',')],
    ['tabs', toCsv([header, values], '\t')],
    ['a sep= line', `sep=|\r\n${toCsv([header, values], '|')}`],
    ['decimal commas', clean.replaceAll('.', ',')],
    [
      'quoted decimal commas',
      toCsv([header, values.map((value) => `"${value}"`.replace('.', ','))], ', '),
    ],
    ['CR LF', clean.replaceAll('\n', '\r\n')],
    ['CR alone', clean.replaceAll('\n', '\r')],
    ['no last line break', clean.trimEnd()],
    ['a million empty rows at the end', clean + ';;;\n'.repeat(1_000_000)],
    ['a total and a note', `${clean}Total;;;12;4,5\nSource: ANFR\n`],
    ['reordered columns', toCsv([header.toReversed(), values.toReversed()])],
    ['an extra column', csv({ Commune: 'Hendaye' })],
    ['a line of units', toCsv([header, units, values])],
    ['French headers', inLanguage('fr')],
    ['Spanish headers', inLanguage('es')],
    ['English headers', inLanguage('en')],
    ['field names in capitals', toCsv([header.map((field) => field.toUpperCase()), values])],
    [
      'headers with no accents or units',
      inLanguage('es').replace(/^.*/, (line) =>
        line.normalize('NFD').replace(/\p{M}| \(.*?\)/gu, ''),
      ),
    ],
    ['the words of Annex 3', `${annex3}\n${values.join(';').replace('43.3686;', '43.3686, ')}\n`],
    ['a workbook', xlsx({ Stations: [header, values] })],
    [
      'numbers stored as text',
      xlsx({ Stations: [header, values.map((value) => `${value}`.replace('.', ','))] }),
    ],
    ['the data on a second sheet', xlsx({ Notice: [['Lisez-moi']], Stations: [header, values] })],
  ])('%s', (_, file) => {
    expect(read(file).rows).toEqual([expect.objectContaining({ station, errors: [] })]);
  });
});

test('rows keep the numbers that a spreadsheet shows, past titles, blanks and line breaks', () => {
  const [titles, first, second] = table({ remarks: '"two\nlines"' }, { azimuthDeg: 240 });
  const rows = [['Stations, vallée de la Bidassoa'], [], titles, first, [''], second];
  for (const file of [toCsv(rows), xlsx({ Stations: rows })]) {
    expect(read(file).rows.map(({ row }) => row)).toEqual([4, 6]);
  }
});

test.each([
  ['country', 'France', 'FR'],
  ['country', 'f', 'FR'],
  ['country', 'España', 'ES'],
  ['country', 'E', 'ES'],
  ['latitude', `43°21'05"N`, 43.3513889],
  ['latitude', 'N 43º 21′ 05,5″', 43.3515278],
  ['latitude', "43°21,5' Nord", 43.3583333],
  ['latitude', '43N2105', 43.3513889],
  ['latitude', '43,351', 43.351],
  ['latitude', '4.33686E+01', 43.3686],
  ['longitude', `1°46'30"O`, -1.775],
  ['longitude', `-0°30'00''`, -0.5],
  ['longitude', '1 46 30 W', -1.775],
  ['longitude', '1,775 E', 1.775],
  ['frequencyMhz', '2\u202f127,6', 2127.6],
  ['frequencyMhz', '2.127,6', 2127.6],
  ['frequencyMhz', '2,127.6 MHz', 2127.6],
  ['frequencyMhz', '2,1276 GHz', 2127.6],
  ['tiltDeg', '− 4°', -4],
  ['erpDbw', '500 W', 26.99],
  ['azimuthDeg', '360', 0],
  ['polarisation', 'verticale', 'V'],
  ['horizontalPattern', '033ea05', '033EA05'],
  ...[
    '01/06/2027',
    '1.6.2027',
    '01/06/27',
    '1 juin 2027',
    '1er juin 2027',
    'mardi 1 juin 2027',
    '01-juin-27',
    '1 de junio de 2027',
    'June 1, 2027',
    '01062027',
    '20270601',
    '46539',
    '2027-06-01 00:00:00',
    '2027-06-01T00:00:00+02:00',
    '2027-06-01T09:30:00.000Z',
  ].map((text) => ['serviceDate', text, '2027-06-01']),
])('%s "%s" is read as %s', (field, text, value) => {
  expect(firstRow(csv({ [field]: text }))).toMatchObject({
    station: { [field]: value },
    errors: [],
  });
});

test.each([
  ['erpDbw', 'PAR (W)', 1000, 30],
  ['erpDbw', 'P.R.A. [kW]', 2, 33.01],
  ['erpDbw', 'PIRE (dBW)', 32.15, 30],
  ['erpDbw', 'e.i.r.p. dBm', 62.15, 30],
  ['erpDbw', 'Potencia PIRE (W)', 1000, 27.85],
  ['frequencyMhz', 'Fréquence (kHz)', 2127600, 2127.6],
  ['coverageRadiusKm', 'Rayon (m)', 4500, 4.5],
  ['tiltDeg', 'Downtilt', 4, -4],
  ['codeGroup', 'N° du groupe de code', 40, 40],
])('%s under "%s" is converted as the header says', (field, title, cell, value) => {
  expect(firstRow(under(field, title, cell))).toMatchObject({
    station: { [field]: value },
    errors: [],
  });
});

describe('never a silent misread', () => {
  test.each([
    ['effectiveHeightM', '1,234', 'number-ambiguous'],
    ['erpDbw', '1,234', 'number-ambiguous'],
    ['erpDbw', '1,2,3', 'number-unreadable'],
    ['erpDbw', '0x10', 'number-unreadable'],
    ['erpDbw', '3 0', 'number-unreadable'],
    ['erpDbw', '0 W', 'power-not-positive'],
    ['effectiveHeightM', '45 km', 'unit-wrong'],
    ['latitude', `43°61'05"N`, 'coordinate-unreadable'],
    ['latitude', `1°46'30"O`, 'coordinate-wrong-axis'],
    ['longitude', '-1.77 W', 'coordinate-two-signs'],
    ['serviceDate', '29/02/2027', 'date-unreadable'],
    ['serviceDate', '2027', 'date-unreadable'],
    ['serviceDate', '27-06-01', 'date-unreadable'],
    ['serviceDate', '1 jui 2027', 'date-unreadable'],
    ['serviceDate', '2027-05-31T22:00:00Z', 'date-in-zone'],
  ])('%s "%s" is the error %s, and the row keeps the text', (field, text, code) => {
    expect(firstRow(csv({ [field]: text }))).toMatchObject({
      station: { [field]: text },
      errors: [{ field, code }],
    });
  });

  test('1,234 follows the decimal mark of the rest of the file, with a warning', () => {
    const row = firstRow(csv({ effectiveHeightM: '1.234' }).replaceAll('.', ','));
    expect(row.station.effectiveHeightM).toBe(1.234);
    expect(codesOf(row.warnings)).toEqual(['number-assumed']);
  });

  test('the user can say which mark is the decimal one', () => {
    const row = firstRow(csv({ effectiveHeightM: '1,234' }), { decimalMark: 'point' });
    expect(row).toMatchObject({ station: { effectiveHeightM: 1234 }, errors: [], warnings: [] });
  });

  test('one date that can only be month first puts the others in doubt, until the user says', () => {
    const file = csv({ serviceDate: '06/01/2027' }, { serviceDate: '06/25/2027' });
    expect(read(file).rows.map(({ errors }) => codesOf(errors))).toEqual([
      ['date-ambiguous'],
      ['date-month-first'],
    ]);
    const { rows } = read(file, { dateOrder: 'month-first' });
    expect(rows.map((row) => row.station.serviceDate)).toEqual(['2027-06-01', '2027-06-25']);
  });

  test('a date of eight digits follows the order of its file too', () => {
    const file = csv({ serviceDate: '06012027' }, { serviceDate: '06252027' });
    expect(codesOf(firstRow(file).errors)).toEqual(['date-ambiguous']);
    expect(firstRow(file, { dateOrder: 'month-first' }).station.serviceDate).toBe('2027-06-01');
  });

  test('no station is lost above a header that was sorted down, or above a fuller one', () => {
    const rowsOf = (file) => read(file).rows.map(({ row, errors }) => [row, errors.length > 0]);
    expect(rowsOf(toCsv([values, header, values]))).toEqual([
      [1, false],
      [3, false],
    ]);
    expect(rowsOf(clean + csv({ antennaHeightM: 30 }))).toEqual([
      [2, false],
      [3, true],
      [4, true],
    ]);
  });

  test.each(['PAR (mW)', 'PAR (m)', 'PAR par secteur adjacent'])(
    'the header "%s" is not guessed at',
    (title) => {
      const { rows, warnings } = read(under('erpDbw', title, 30));
      expect(rows[0].errors).toMatchObject([{ field: 'erpDbw', code: 'required' }]);
      expect(warnings).toMatchObject([
        { code: 'columns-unread', params: { columns: `${title} (O)` } },
        { code: 'columns-missing', params: { missing: 'erpDbw' } },
      ]);
    },
  );

  test('a vague header and a power without a unit are read, and said to be assumed', () => {
    const { warnings } = read(under('erpDbw', 'Puissance', 30));
    expect(codesOf(warnings)).toEqual(['column-assumed', 'power-unit-assumed']);
  });

  test('two columns for one field must agree', () => {
    expect(firstRow(csv({ 'PAR (W)': 1000 })).errors).toEqual([]);
    expect(codesOf(firstRow(csv({ 'PAR (W)': 30 })).errors)).toEqual(['columns-conflict']);
  });

  test('two columns of remarks are both kept', () => {
    expect(firstRow(csv({ remarks: 'roof', Comments: 'checked' })).station.remarks).toBe(
      'roof; checked',
    );
  });

  test('a row that alone lacks a cell is flagged, as its height may have slipped into its tilt', () => {
    const [titles, whole] = table({ antennaHeightM: 30 });
    const { rows } = read(toCsv([titles, whole.toSpliced(-2, 1), whole, whole]));
    expect(codesOf(rows[0].warnings)).toContain('row-too-short');
  });

  test('a row whose cells have slipped is an error', () => {
    const long = toCsv(table({}, { tiltDeg: '-4,5' }), ',');
    expect(codesOf(read(long).rows[1].errors)).toEqual(['row-too-long']);
    const short = toCsv([header, values.slice(0, -1), values]);
    expect(codesOf(firstRow(short).errors)).toContain('row-too-short');
  });

  test('a stray quotation mark cannot hide rows inside a remark', () => {
    const { rows } = read(csv({ remarks: '"mast' }, { remarks: '' }, { remarks: '12"' }));
    expect(codesOf(rows[0].errors)).toEqual(['row-swallows-rows']);
  });

  test('a garbled name and a repeated carrier are flagged', () => {
    const { rows } = read(csv({}, { name: 'CÃ©ret' }));
    expect(rows[1].warnings).toMatchObject([
      { code: 'text-garbled' },
      { code: 'repeats-row', params: { row: 2 } },
    ]);
  });
});

describe('a workbook', () => {
  const cells = (change, options?) => firstRow(xlsx({ Stations: table(change) }, options));

  test('has dates counted from 1900 or from 1904', () => {
    expect(cells({ serviceDate: { xml: 's="1"><v>46539</v>' } }).station).toEqual(station);
    const mac = cells(
      { serviceDate: { xml: 's="1"><v>45077</v>' } },
      { properties: 'date1904="1"' },
    );
    expect(mac.station).toEqual(station);
  });

  test('gives the result of a formula, without the noise of its last digits', () => {
    const erpDbw = { xml: '><f>A1</f><v>29.999999999999996</v>' };
    expect(cells({ erpDbw }).station).toEqual(station);
  });

  test.each([
    ['s="1"><v>4.5</v>', 'cell-is-date'],
    ['t="e"><v>#N/A</v>', 'cell-broken'],
    ['><f>A1</f>', 'cell-broken'],
  ])('does not pass <c %s> off as a number', (xml, code) => {
    expect(codesOf(cells({ antennaHeightM: { xml } }).errors)).toEqual([code]);
  });

  test('has a merged cell stand for each of its rows, and flags a hidden row', () => {
    const rows = table({}, { name: '', azimuthDeg: 240 });
    Object.assign(rows[2], { hidden: true });
    const after = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
    expect(read(xlsx({ Stations: rows }, { after })).rows[1]).toMatchObject({
      station: { name: station.name },
      warnings: [{ code: 'row-hidden' }],
    });
  });

  test('says when another sheet holds stations, which the user can choose', () => {
    const file = xlsx({ Est: table({}), Ouest: table({ name: 'Urrugne' }) });
    expect(read(file).warnings).toMatchObject([
      { code: 'other-sheets', params: { others: 'Ouest' } },
    ]);
    expect(firstRow(file, { sheet: 'ouest' }).station.name).toBe('Urrugne');
    expect(refusalOf(file, { sheet: 'Nord' }).code).toBe('file-no-sheet');
  });
});

describe('corrections', () => {
  test('a fill for all rows only fills gaps, and a fill for one row replaces', () => {
    const file = csv({ codeGroup: '' }, { codeGroup: 41 }, { codeGroup: 'x' });
    const { rows } = read(file, typed({ fill: ['codeGroup=35', '4:codeGroup=36'] }));
    expect(rows.map((row) => row.station.codeGroup)).toEqual([35, 41, 36]);
  });

  test.each([
    ['O=erpDbw', 30],
    ['niveau émis (w)=erpDbw', 30],
    ['O=PIRE (W)', 27.85],
  ])('the mapping %s keeps the unit', (column, erpDbw) => {
    const file = under('erpDbw', 'Niveau émis (W)', 1000);
    expect(firstRow(file, typed({ column: [column] })).station).toEqual({ ...station, erpDbw });
  });

  test('a file with no known header can be mapped whole', () => {
    const file = toCsv([header.map((_, at) => `champ${at}`), values]);
    const column = fields.map((field, at) => `champ${at}=${field}`);
    expect(firstRow(file, typed({ column })).station).toEqual(station);
  });

  test('rows and columns can be left out', () => {
    const { rows } = read(
      csv({ codeGroup: 'x' }, { 'PAR (W)': 1 }),
      typed({ skip: ['2'], column: ['P='] }),
    );
    expect(rows).toMatchObject([{ row: 3, errors: [] }]);
  });

  test.each([
    [{ fill: ['9:codeGroup=1'] }, 'row-absent'],
    [{ skip: ['1'] }, 'row-absent'],
    [{ column: ['ZZ=erpDbw'] }, 'column-absent'],
    [{ column: ['A=colour'] }, 'column-target-unknown'],
  ])('%j, which misses its aim, is refused', (corrections, code) => {
    expect(codesOf(refusalOf(clean, typed(corrections)).extras.errors)).toEqual([code]);
  });
});

describe('a file that cannot be read is refused with its cause', () => {
  const workbook = xlsx({ Stations: [header, values] }, { level: 0 });
  const zipOf = (path) => zipSync({ [path]: strToU8('x') });
  function claiming(size) {
    const file = xlsx({ Stations: [header, values] });
    file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24);
    return file;
  }

  test.each([
    ['file-empty', ''],
    ['file-empty', '\ufeff \r\n;;;\n'],
    ['file-no-rows', toCsv([header])],
    ['file-no-header', toCsv([values, values])],
    ['file-is-pdf', '%PDF-1.7\n'],
    ['file-is-xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['file-is-archive', zipOf('stations.csv')],
    ['file-is-archive', gzipSync(clean)],
    ['file-unknown', '<html><table></table></html>'],
    ['file-unknown', Buffer.alloc(1000)],
    ['file-truncated', csv({}, {}).slice(0, -20)],
    ['file-open-quote', csv({}, { name: '"Hendaye' })],
    ['file-damaged', workbook.subarray(0, -30)],
    [
      'file-damaged',
      Buffer.from(workbook.toString('latin1').replace('2127.6', '2127.4'), 'latin1'),
    ],
    ['file-damaged', claiming(100)],
    [
      'file-damaged',
      Buffer.from(workbook).fill(
        '_',
        workbook.lastIndexOf('styles.xml'),
        workbook.lastIndexOf('tyles.xml'),
      ),
    ],
    ['file-unpacks-too-large', claiming(2 ** 30)],
    ['file-too-large', Buffer.alloc(20 * 1024 * 1024 + 1, 'a')],
    ['file-too-many-rows', `name;latitude;longitude\n${'a;1;2\n'.repeat(50_001)}`],
    [
      'file-too-wide',
      xlsx(
        { Stations: [...table({ name: 'a'.repeat(32_000) }), ...Array(2000).fill(['x'])] },
        { after: '<mergeCell ref="B2:B9999"/>' },
      ),
    ],
    ['file-too-wide', clean + 'a;'.repeat(300)],
  ])('%s (%#)', (code, file) => {
    expect(refusalOf(file).code).toBe(code);
  });
});
