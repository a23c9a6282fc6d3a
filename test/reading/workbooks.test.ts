import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { archive, codesOf, ods, odsRow, read, refusalOf, station, table, xlsx } from './files';

const [header, values] = table({});
const saved = (name) => readFileSync(join(__dirname, '../fixtures/libreoffice', name));
const outcomeOf = (file, field) => {
  const [{ station, errors }] = read(file).rows;
  return errors[0]?.code ?? station[field];
};

describe('a cell is read as it shows', () => {
  test.each([
    ['erpDbw', 40, '0" W"', '40 W', 16.02],
    ['erpDbw', 60, '0.0 dBm', '60,0 dBm', 30],
    ['erpDbw', 1500, '0.0," kW"', '1,5 kW', 31.76],
    ['erpDbw', 0.3, '0%', '30 %', 'number-unreadable'],
    ['erpDbw', 30, ';;;', '', 'cell-shows-other'],
    ['frequencyMhz', 2127.6, '#,##0', '2\u202f128', 2127.6],
    ['frequencyMhz', 2127.6, '0.00E+00', '2,13E+03', 2127.6],
    ['frequencyMhz', 2127600, '0.0,', '2127,6', 2127.6],
    ['effectiveHeightM', 1050, '#,##0" m"', '1.050 m', 1050],
    ['effectiveHeightM', 1.255, '0.000" m"', '1,255 m', 1.255],
    ['effectiveHeightM', 45, '0" ft"', '45 ft', 'number-unreadable'],
    ['coverageRadiusKm', 150, '[&gt;=1000]0.0," km";0" m"', '150 m', 0.15],
    ['coverageRadiusKm', 4.5, '# ?/?', '4 1/2', 4.5],
    ['tiltDeg', 4, '\\-0"°"', '-4°', -4],
    ['tiltDeg', -4, '0;(0)', '(4)', -4],
    ['tiltDeg', -0.2, '0', '-0', -0.2],
    ['tiltDeg', -4, '0;[Red]0', '4', 'cell-shows-other'],
    ['latitude', 43.3686, '0.00"° N"', '43,37° N', 43.3686],
    ['latitude', 432207, `00"°"00"'"00`, "43°22'07", 43.3686111],
    ['latitude', 432207, '00\\ 00\\ 00" N"', '43 22 07 N', 43.3686111],
    ['longitude', 1.7736, '0.00" O"', '1,77 O', -1.7736],
    ['longitude', -1.7736, '0.0"E";0.0"W"', '1,8W', -1.7736],
    ['longitude', -1.7736, '0.0"W";0.0"E"', '1,8E', 'cell-shows-other'],
    ['longitude', 1.7736111 / 24, `[h]"°"mm"'"ss" W"`, "1°46'25 W", -1.7736111],
    ['azimuthDeg', 5, '000', '005', 5],
    ['name', 64001, '"S-"000000', 'S-064001', 'S-064001'],
    ['serviceDate', 1062027, '00000000', '01062027', '2027-06-01'],
  ])('%s %s in the format %s', (field, value, format, shown, outcome) => {
    const inXlsx = { xml: `s="3"><v>${value}</v>` };
    const inOds = {
      xml: `office:value-type="float" office:value="${value}"><text:p>${shown}</text:p>`,
    };
    expect([
      outcomeOf(xlsx({ S: table({ [field]: inXlsx }) }, { formats: [format] }), field),
      outcomeOf(ods({ S: table({ [field]: inOds }) }), field),
    ]).toEqual([outcome, outcome]);
  });

  test.each([
    'DD/MM/YY',
    'jj/mm/aaaa',
    '[$-40C]d\\ mmmm\\ yyyy;@',
    '[$-C0A]d\\ "de"\\ mmmm\\ "de"\\ yyyy;@',
    '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy',
    '[$-x-sysdate]dddd\\,\\ mmmm\\ dd\\,\\ yyyy',
    '[$-es-ES]d-mmm-yy;@',
    'yyyy\\-mm\\-dd\\Thh:mm:ss',
    'yyyy-mm-ddThh:mm:ss.000Z',
    'mmm-yy',
  ])('a day in the format %s', (format) => {
    const file = xlsx(
      { S: table({ serviceDate: { xml: 's="3"><v>46539</v>' } }) },
      { formats: [format] },
    );
    expect(outcomeOf(file, 'serviceDate')).toBe('2027-06-01');
  });

  test('a text takes the unit of a format for texts, and is in doubt under one for numbers', () => {
    const erpDbw = { xml: 's="3" t="inlineStr"><is><t>40</t></is>' };
    expect(outcomeOf(xlsx({ S: table({ erpDbw }) }, { formats: ['@" W"'] }), 'erpDbw')).toBe(16.02);
    expect(outcomeOf(xlsx({ S: table({ erpDbw }) }, { formats: ['0" W"'] }), 'erpDbw')).toBe(
      'cell-unformatted',
    );
  });

  const styles =
    '<style:style style:name="~"><style:text-properties style:text-line-through-style="solid"/></style:style>' +
    '<style:style style:name="^"><style:text-properties style:text-position="super 58%"/></style:style>';
  const FONTS = { '~': '<strike/>', '^': '<vertAlign val="superscript"/>' };

  // A run that begins with ~ is struck out, and one that begins with ^ is raised.
  test.each([
    ['effectiveHeightM', ['~60', ' 45'], 45],
    ['effectiveHeightM', ['45', '^(2)', ' m'], 45],
    ['effectiveHeightM', ['45', '^a'], 45],
    ['effectiveHeightM', ['45¹'], 45],
    ['effectiveHeightM', ['~45'], 'cell-struck'],
    ['effectiveHeightM', ['10', '^3'], 'number-unreadable'],
    ['effectiveHeightM', ['4', '^1', '5'], 'number-unreadable'],
    ['latitude', ['43', '^o', "22'07N"], 43.3686111],
    ['serviceDate', ['1', '^er', ' juin 2027'], '2027-06-01'],
    ['name', ['S', '^te', ' Engrâce', '^1'], 'Ste Engrâce'],
    ['remarks', ['~annulé'], undefined],
  ])('%s in the runs %j', (field, runs, outcome) => {
    const parts = runs.map((run) => /^([~^]?)(.*)/.exec(run).slice(1));
    const inXlsx = parts.map(
      ([font, text]) => `<r><rPr>${FONTS[font] ?? ''}</rPr><t>${text}</t></r>`,
    );
    const inOds = parts.map(
      ([font, text]) => `<text:span text:style-name="${font}">${text}</text:span>`,
    );
    expect([
      outcomeOf(
        xlsx({ S: table({ [field]: { xml: `t="inlineStr"><is>${inXlsx.join('')}</is>` } }) }),
        field,
      ),
      outcomeOf(ods({ S: table({ [field]: inOds.join('') }) }, { styles }), field),
    ]).toEqual([outcome, outcome]);
  });

  test("a run with no font of its own has the cell's", () => {
    const xml = 's="2" t="inlineStr"><is><r><t>4</t></r><r><rPr/><t>2</t></r></is>';
    expect(outcomeOf(xlsx({ S: table({ coverageRadiusKm: { xml } }) }), 'coverageRadiusKm')).toBe(
      2,
    );
  });

  test('an ODS cell has the style of its column, and a style that of its parent', () => {
    const child = '<style:style style:name="child" style:parent-style-name="~"/>';
    const column =
      '<table:table-column table:default-cell-style-name="child" table:visibility="collapse"/>';
    const file = ods({ S: [column, header, values] }, { styles: styles + child });
    expect(outcomeOf(file, 'frequencyMhz')).toBe('cell-struck');
    expect(codesOf(read(file).warnings)).toEqual(['columns-hidden']);
  });
});

describe('a formula', () => {
  test('of an array is a placeholder in each of its cells', () => {
    const first = { xml: '><f t="array" ref="K2:K3">A1:A2</f><v>0</v>' };
    const rows = table({ erpDbw: first }, { erpDbw: 0 }, { erpDbw: 0 });
    const { rows: found } = read(xlsx({ S: rows }, { calculation: 'fullCalcOnLoad="1"' }));
    expect(found.map(({ errors }) => codesOf(errors))).toEqual([
      ['cell-placeholder'],
      ['cell-placeholder'],
      [],
    ]);
  });

  const zero = 'office:value-type="float" office:value="0"><text:p>0</text:p>';
  test.each([
    ['LibreOffice/7.4', zero, 0],
    ['ODFPY/1.4', zero, 'cell-placeholder'],
    ['ODFPY/1.4', '>', 'cell-broken'],
    [
      'LibreOffice/7.4',
      'office:value-type="float" office:value="0"><text:p>Err:502</text:p>',
      'cell-broken',
    ],
    ['LibreOffice/7.4', 'calcext:value-type="error"><text:p>#N/D</text:p>', 'cell-broken'],
  ])('saved by %s as %s gives %s', (generator, rest, outcome) => {
    const parts = { 'meta.xml': `<meta><meta:generator>${generator}</meta:generator></meta>` };
    const erpDbw = { xml: `table:formula="of:=1" ${rest}` };
    expect(outcomeOf(ods({ S: table({ erpDbw }) }, { parts }), 'erpDbw')).toBe(outcome);
  });
});

test('a merged cell hides what it covers, and a heading merged across the table is no station', () => {
  const rows = table(
    { antennaHeightM: 30, emission: 'HIDDEN' },
    { antennaHeightM: 99, azimuthDeg: 0 },
  );
  const after = '<mergeCell ref="P2:Q3"/><mergeCell ref="A4:H4"/>';
  const { rows: found, warnings } = read(xlsx({ S: [...rows, ['Labourd']] }, { after }));
  expect(found.map((row) => [row.station.antennaHeightM, row.station.emission])).toEqual([
    [30, undefined],
    [30, undefined],
  ]);
  expect(warnings).toMatchObject([{ code: 'rows-unread', params: { rows: '4' } }]);
});

describe.each(['fr', 'es'])(
  'an ODS file saved by LibreOffice with the settings of %s',
  (language) => {
    test('gives the same rows as the CSV', () => {
      const { rows } = read(saved(`stations-${language}.csv`));
      expect(rows.map(({ errors }) => errors)).toEqual([[], [], []]);
      expect(read(saved(`stations-${language}.ods`))).toMatchObject({ format: 'ods', rows });
    });

    test('is read as it shows', () => {
      const { rows, warnings } = read(saved(`formats-${language}.ods`));
      const shown = {
        name: '0640000001',
        latitude: 43.3686111,
        longitude: -1.7736,
        frequencyMhz: 2127.6,
        codeGroup: 40,
        erpDbw: 16.02,
        effectiveHeightM: 45,
        tiltDeg: -4,
        coverageRadiusKm: 0.15,
        serviceDate: '2037-06-01',
      };
      expect(warnings).toEqual([]);
      expect(rows).toMatchObject([
        { row: 5, station: { ...shown, azimuthDeg: 0, remarks: 'a  b\nc' }, warnings: [] },
        { row: 6, station: shown, warnings: [] },
        { row: 7, station: shown, warnings: [{ code: 'row-struck' }] },
        { row: 8, station: shown, warnings: [{ code: 'row-hidden' }] },
      ]);
    });
  },
);

describe('an ODS file', () => {
  const times = (count) => `table:number-rows-repeated="${count}"`;
  const across = (count, rest = '>') => ({
    xml: `table:number-columns-repeated="${count}" ${rest}`,
  });
  const filled = 'office:value-type="string"><text:p>a</text:p>';

  test('counts its empty rows and cells without making them', () => {
    const gap = odsRow([across(1e14)], times(1e14));
    const { rows } = read(
      ods({ S: [header, gap, odsRow([...values, across(1e14)], times(2)), gap] }),
    );
    expect(rows).toMatchObject([
      { row: 1e14 + 2, station },
      { row: 1e14 + 3, station },
    ]);
  });

  test('is read under any prefixes for its namespaces', () => {
    const parts = unzipSync(saved('stations-fr.ods'));
    const content = strFromU8(parts['content.xml'])
      .replace(/([ </])table:/g, '$1ns0:')
      .replace('xmlns:table=', 'xmlns:ns0=');
    expect(read(archive({ 'content.xml': content })).rows).toEqual(
      read(saved('stations-fr.csv')).rows,
    );
  });

  test.each([
    ['wide', odsRow([across(1e9, filled)])],
    ['long', odsRow(['a'], times(1e9))],
  ])('is not refused for another sheet that is too %s, unless that one is asked for', (_, row) => {
    const file = ods({ Other: [row], Stations: [header, values] });
    expect(read(file).rows).toMatchObject([{ station }]);
    expect(refusalOf(file, { sheet: 'Other' }).status).toBe(413);
  });

  test.each([
    ['file-too-many-rows', ods({ S: [header, odsRow(values, times(1e9))] })],
    ['file-too-many-rows', ods({ S: [header, odsRow(values, times(50_001))] })],
    ['file-too-wide', ods({ S: [header, [...values, across(300, filled)]] })],
    ['file-too-wide', ods({ S: [header, odsRow([across(256, filled)], times(40_000))] })],
    ['file-too-wide', ods({ S: table({ remarks: 'a<text:s text:c="999999999"/>b' }) })],
    ['file-too-wide', ods({ S: [header, ' '.repeat(30 * 1024 * 1024), values] })],
    ['file-damaged', ods({ S: [header, odsRow(values, times(-1))] })],
    ['file-locked', ods({}, { parts: { 'META-INF/manifest.xml': '<m><m:encryption-data/></m>' } })],
    ['file-is-archive', archive({ 'content.xml': '<a><b><office:text/></b></a>' })],
  ])('is refused as %s (%#)', (code, file) => {
    expect(refusalOf(file).code).toBe(code);
  });
});
