import { parseCorrections } from '../../src/modules/exchange/reading/corrections';
import { codesOf, csv, ods, read, refusalOf, station, table, toCsv, xlsx } from './files';

const POSITION = { latitude: 43.3686111, longitude: -1.7736111 };

/** The sample station without some fields, and then further columns: their headers and their rows. */
function withColumns(fields: string[], ...lines: string[]) {
  const [header, values] = table(Object.fromEntries(fields.map((field) => [field, undefined])));
  const [titles, ...rows] = lines.map((line) => line.split(';'));
  return [[...header, ...titles], ...rows.map((row) => [...values, ...row])];
}
const placed = (...lines: string[]) => withColumns(['latitude', 'longitude'], ...lines);
const firstRow = (rows, corrections = {}) =>
  read(toCsv(rows), parseCorrections(corrections)).rows[0];
const faultsOf = ({ errors }) => errors.map(({ field, code }) => `${field} ${code}`);
const numeric = (rows) =>
  rows.map((row) => row.map((cell) => (/^-?\d+(\.\d+)?$/.test(cell) ? +cell : cell)));

describe('coordinates', () => {
  const SPLIT = '43;22;7;N;1;46;25;O';

  test.each([
    ['Lat deg;Lat min;Lat sec;Lat N/S;Lon deg;Lon min;Lon sec;Lon E/O', SPLIT],
    [
      'Latitude degrés;Latitude minutes;Latitude secondes;Latitude hémisphère;Degrés de longitude;Minutes de longitude;Secondes de longitude;Hémisphère longitude',
      '43;22;7;Nord;1;46;25;Ouest',
    ],
    [
      'Latitud (grados);Latitud (minutos);Latitud (segundos);Hemisferio;Longitud (grados);Longitud (minutos);Longitud (segundos);Hemisferio',
      '43;22;7,0;Norte;1;46;25,0;Oeste',
    ],
    [
      'COR_NB_DG_LAT;COR_NB_MN_LAT;COR_NB_SC_LAT;COR_CD_NS_LAT;COR_NB_DG_LON;COR_NB_MN_LON;COR_NB_SC_LON;COR_CD_EW_LON',
      '43;22;7;N;1;46;25;W',
    ],
    ['LAT_G;LAT_M;LAT_S;LAT_H;LONG_G;LONG_M;LONG_S;LONG_H', SPLIT],
    ['latDeg;latMin;latSec;latHem;LONDEG;LONMIN;LONSEC;LONHEM', SPLIT],
    [`Lat (º);Lat (');Lat ('');N/S;Long. °;Long. ′;Long. ″;E/W`, `43°;22';7'';N;1°;46′;25″;W`],
    ['Latitude;Min;Sec;N/S;Longitude;Min;Sec;E/O', SPLIT],
    ['Latitud;Min;Seg;Longitud;Min;Seg;E/O', '43.0;22.0;7.0;1 deg;46 min;25 seg;O'],
    ['N/S;Lat °;Lat min;Lat sec;E/O;Lon °;Lon min;Lon sec', 'N;43;22;7;O;1;46;25'],
    ['Lat deg;Lat min;Lat sec;Lon deg;Lon min;Lon sec', '43;22;7;-1;46;25'],
    ['Lat deg;Lat min;Lat sec;Longitud Oeste;Lon min;Lon sec', '43;22;7;1;46;25'],
    ['Lat deg;Lat min;Lon deg;Lon min;E/O', '43;22,116667;1;46,416667;O'],
    ['Latitude;Longitude;E/O', '43.3686111;1.7736111;O'],
    ['Latitude;Longitude;E/O', '43.3686111;-1.7736111;O'],
    ['Latitude (N/S);Longitude (E/O)', '43.3686111 N;1.7736111 O'],
    ['Latitude N;Longitude W', '43.3686111;1.7736111'],
    [
      'Latitude;Longitude;Lat deg;Lat min;Lat sec;Lon deg;Lon min;Lon sec;Lon E/O',
      '43.3686111;-1.7736111;43;22;7;1;46;25;O',
    ],
    ['Latitude (DMS);Longitude (DMS)', '43.2207;-1.4625'],
    ['Latitud GMS;Longitud GMS', '43,2207N;1,4625O'],
    ['Latitud (GGMMSS);Longitud (GGMMSS)', '432207;-14625'],
    ['Lat. DD.MMSS;Long. DDD.MMSS', '43.220700;-001.4625'],
    ['Latitude D.M.S.;Longitude D.M.S.', '43.22.07;-1.46.25'],
    [`Latitude (° ' '');Longitude (sexagésimale)`, `43°22'07''N;1 46 25 W`],
    ['Latitud ETRS89 (grados, minutos y segundos);Longitud ETRS89 GMS', '432207;-14625'],
    ['Coordenadas GMS', '43.2207 / -1.4625'],
    ['Latitude;Longitude', '432207N;0014625W'],
  ])('under %s, %s is one position', (headers, values) => {
    const rows = placed(headers, values);
    for (const file of [toCsv(rows), xlsx({ S: numeric(rows) }), ods({ S: numeric(rows) })]) {
      expect(read(file)).toMatchObject({
        warnings: [],
        rows: [{ station: POSITION, errors: [], warnings: [] }],
      });
    }
  });

  test.each([
    ['43.202;-0.47', 43.3388889, -0.7833333],
    ['43.3;-4725', 43.5, -0.7902778],
  ])('packed %s has lost its zeros', (values, latitude, longitude) => {
    const row = firstRow(placed('Latitude DMS;Longitude DMS', values));
    expect(row.station).toMatchObject({ latitude, longitude });
  });

  test.each([
    ['Latitude;Lon deg;Lon min;Lon sec', '43.3;1;46;25', 'hemisphere-missing'],
    ['Latitude;Lon deg;Lon min;Lon sec;E/O', '43.3;1;46;25;', 'hemisphere-missing'],
    ['Latitude;Longitude;E/O', '43.3;1.77;', 'hemisphere-missing'],
    ['Latitude;Lon deg;Lon min;Lon sec;E/O', '43.3;1;;25;O', 'part-missing'],
    ['Latitude;Lon deg;Lon min;Lon sec;E/O', '43.3;1;46;;O', 'part-missing'],
    ['Latitude;Lon deg;Lon min;Lon sec;E/O', '43.3;1;66;25;O', 'coordinate-unreadable'],
    ['Latitude;Lon deg;Lon min;Lon sec;E/O', '43.3;1.77;46;25;O', 'coordinate-unreadable'],
    ['Latitude;Lon deg;Lon min;Lon sec;E/O', '43.3;1;46;25;N', 'coordinate-wrong-axis'],
    ['Latitude;Longitude;E/O', '43.3;-1.77;E', 'coordinate-two-signs'],
    ['Latitude;Longitude O', '43.3;-1.77', 'coordinate-two-signs'],
  ])('under %s, %s is the error %s', (headers, values, code) => {
    expect(faultsOf(firstRow(placed(headers, values)))).toEqual([`longitude ${code}`]);
  });

  test('a file that signs its west needs no hemisphere, except at 0 degrees', () => {
    const lines = [
      'Latitude;Lon deg;Lon min',
      '43.3;-1;46',
      '42.6;2;51',
      '43.1;0;30',
      '43.1;-0;30',
    ];
    expect(read(toCsv(placed(...lines))).rows.map((row) => row.errors[0]?.code)).toEqual([
      undefined,
      undefined,
      'hemisphere-missing',
      undefined,
    ]);
  });

  test('one decimal value under DMS puts the others in doubt, until the user says', () => {
    const rows = placed('Latitude (DMS);Longitude', '43.2020;-1.47', '43.3686;-1.47');
    expect(faultsOf(firstRow(rows))).toEqual(['latitude coordinate-maybe-decimal']);
    const column = ['Latitude (DMS)=latitude (decimal)'];
    expect(firstRow(rows, { column }).station.latitude).toBe(43.202);
  });

  test('columns with unknown headers can be mapped to the parts', () => {
    const rows = placed('Y GMS;X1;X2;X3;X4', '43.2207;1;46;25;O');
    const column = [
      'Y GMS=latitude',
      'X1=longitude',
      'X2=longitude minutes',
      'X3=longitude seconds',
      'X4=longitude hemisphere',
    ];
    expect(firstRow(rows, { column })).toMatchObject({ station: POSITION, errors: [] });
  });

  test.each([
    [{ latitude: 43, longitude: 1 }, 'position-whole-degrees'],
    [{ latitude: 43.3, longitude: -1.99 }, 'position-in-other-country'],
    [{ latitude: 43.7, longitude: -1.9 }, 'position-at-sea'],
  ])('%j is flagged with no screening', (position, code) => {
    expect(codesOf(read(csv(position)).rows[0].warnings)).toEqual([code]);
  });
});

describe('a column that is not read, and looks like a part of a value', () => {
  test.each([
    ['longitude', 'Longitude;Côté', '1.7736;O'],
    ['longitude', 'Lado;Longitud', 'Oeste;1.7736'],
    ['longitude', 'Longitude;Reference;Méridien', '1.7736;a;W'],
    ['longitude', 'Longitude;', '1.7736;W'],
    ['longitude', ';Longitude', '-;1.7736'],
    ['longitude', 'Longitude;Ouest', '0.3736;oui'],
    ['longitude', 'Longitude;Ouest (O/N)', '0.3736;O'],
    ['longitude', "Longitude;À l'ouest de Greenwich ?", '0.3736;VRAI'],
    ['longitude', 'Longitud;Reference;Oeste', '0.3736;a;Sí'],
    ['longitude', 'West;Longitude', '1;0.3736'],
    ['longitude', 'Longitude;W', '0.3736;x'],
    ['longitude', 'Longitud;Este', '0.3736;no'],
    ['longitude', 'Longitude;Ouest', '-0.3736;non'],
    ['latitude', 'Latitude;Sud', '43.3;x'],
    ['latitude', 'Latitud;Sur', '43.3;1'],
    ['latitude', 'Latitude;;', '43;22;7'],
    ['latitude', 'Latitude;Reference;Lat. complément', '43;a;22'],
    ['erpDbw', 'PAR;Mesure', '40;W'],
    ['erpDbw', 'PRA (dBW);Reference;Expresada en', '40;a;dBm'],
    ['erpDbw', 'PAR;Échelle', '40;mW'],
    ['erpDbw', 'Potencia (dBW);Tipo', '30;p.i.r.e.'],
    ['coverageRadiusKm', 'Rayon;En', '150;m'],
    ['tiltDeg', 'Tilt;Sens', '4;vers le bas'],
    ['tiltDeg', 'Tilt mécanique;Tilt électrique', '-2;-2'],
    ['tiltDeg', 'Downtilt;Inclinación eléctrica', '2;4'],
    ['tiltDeg', 'Tilt;RET', '-2;-4'],
    ['tiltDeg', 'Tilt;E-tilt', '-2;-4'],
    ['tiltDeg', 'Inclinación;Eléctrica (°)', '-2;-4'],
    ['coverageRadiusKm', 'Couverture;En', '50;km²'],
    ['coverageRadiusKm', 'Cobertura;Medida', '50;ha'],
  ])('is an error of %s under %s, until it is left out', (field, headers, values) => {
    const rows = withColumns([field], headers, values);
    const {
      columns,
      rows: [row],
    } = read(toCsv(rows));
    expect(faultsOf(row)).toEqual([`${field} column-stray-part`]);
    const inDoubt = columns.filter((each) => each.inDoubt).map(({ letter }) => letter);
    expect(row.errors[0].params.column).toContain(inDoubt[0]);
    expect(firstRow(rows, { column: inDoubt.map((letter) => `${letter}=`) }).errors).toEqual([]);
  });

  test.each([
    ['longitude', 'Longitude;Côté', ['-1.7736;O']],
    ['longitude', 'Longitude;Reference;Secteur', ['1.7736;a;N', '1.7736;a;O', '1.7736;a;S']],
    ['longitude', 'Longitude;Altitude', ['-1.7736;12']],
    ['longitude', 'Longitude;Ouest', ['-0.3736;oui', '0.3736;non', '0.3736;0', '0.3736;']],
    ['longitude', 'Longitude O;Ouest', ['0.3736;oui']],
    ['latitude', 'Latitude;Sur pylône;Est actif', ['43.3;oui;non']],
    ['longitude', 'Longitude;Format', ['-1.4625;DD', '-1.4625;Degrés décimaux', '-1.4625;']],
    ['tiltDeg', 'Tilt;RET', ['-2;0', '-2;']],
    ['tiltDeg', 'Tilt;Alimentation électrique', ['-2;230']],
    ['erpDbw', 'PAR (dBW);Mesure', ['30;dBW']],
    ['tiltDeg', 'Downtilt total;Tilt électrique', ['4;2']],
  ])('is no error of %s under %s, where it changes nothing', (field, headers, lines) => {
    const { rows } = read(toCsv(withColumns([field], headers, ...lines)));
    expect(rows.flatMap(faultsOf)).toEqual([]);
  });

  test.each([
    ['Latitude;Longitude;Format', '43.2207;-1.4625;DMS', true],
    ['Formato;Latitud;Longitud', 'Sexagesimal;43,2207;-1,4625', true],
    ['Latitud;Longitud;GMS', '43.2207;-1.4625;sí', true],
    ['Latitude;Longitude;Notation', '43.2207;-1.4625;DM', true],
    ['Latitude DMS;Longitude DMS;Format', '43.2207;-1.4625;decimal degrees', true],
    ['Latitude DMS;Longitude DMS;Format', '43.2207;-1.4625;DMS', false],
    ['Latitude;Longitude;Format', `43°22'07N;1 46 25 W;DMS`, false],
  ])('under %s, whether %s puts both axes in doubt is %s', (headers, values, isInDoubt) => {
    expect(faultsOf(firstRow(placed(headers, values))).toSorted()).toEqual(
      isInDoubt ? ['latitude column-stray-part', 'longitude column-stray-part'] : [],
    );
  });

  test('is a flag for the west beside a pair of coordinates too', () => {
    const { errors } = firstRow(placed('Coordenadas;Oeste', '42.95, 0.3736;x'));
    expect(codesOf(errors)).toContain('column-stray-part');
  });

  test.each(['PAR;Unité', 'Potencia PRA;Unidad de potencia'])(
    '%s is read row by row',
    (headers) => {
      const lines = ['40;W', '60;dBm', '30,5;dBW', '30;'];
      const { rows, warnings } = read(toCsv(withColumns(['erpDbw'], headers, ...lines)));
      expect(rows.map((row) => row.errors[0]?.code ?? row.station.erpDbw)).toEqual([
        16.02,
        30,
        30.5,
        'part-missing',
      ]);
      expect(warnings).toEqual([]);
    },
  );
});

describe('an area is never a length', () => {
  const AREAS = ['km²', 'km2', 'Km ²', 'km^2', 'm²', 'ha', 'kilómetros cuadrados', 'sq km'];
  const covering = (header, value) => withColumns(['coverageRadiusKm'], header, value);
  const fieldsAtFault = (file) => read(file).rows.map(({ errors }) => errors.map((e) => e.field));
  const REFUSED = [['coverageRadiusKm']];

  test.each(AREAS)('with %s in a header, even one that the user maps', (unit) => {
    const header = `Zone de couverture (${unit})`;
    const rows = covering(header, '50');
    expect(faultsOf(firstRow(rows))).toEqual(['coverageRadiusKm required']);
    const column = [`${header}=coverageRadiusKm`];
    expect(faultsOf(firstRow(rows, { column }))).toEqual(['coverageRadiusKm unit-wrong']);
  });

  test.each(AREAS)('with %s in a row above or below the header', (unit) => {
    const [header, values] = covering('Cobertura', '50');
    const tier = (text) => header.map((_, at) => (at === header.length - 1 ? text : ''));
    expect(fieldsAtFault(toCsv([header, tier(unit), values]))).toEqual(REFUSED);
    expect(fieldsAtFault(toCsv([tier(`Superficie (${unit})`), header, values]))).toEqual(REFUSED);
  });

  test.each(AREAS)('with %s in a cell, a column of units or a number format', (unit) => {
    expect(fieldsAtFault(csv({ coverageRadiusKm: `50 ${unit}` }))).toEqual(REFUSED);
    expect(fieldsAtFault(toCsv(covering('Coverage;Unit', `50;${unit}`)))).toEqual(REFUSED);
    const S = table({ coverageRadiusKm: { xml: 's="3"><v>50</v>' } });
    expect(fieldsAtFault(xlsx({ S }, { formats: [`0" ${unit}"`] }))).toEqual(REFUSED);
  });

  test('with a 2 that its font raises', () => {
    const squared = (text) => ({
      xml: `t="inlineStr"><is><r><t>${text}</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></is>`,
    });
    const [header, values] = covering('Couverture', '50');
    const inHeader = [header.with(-1, squared('Couverture km')), values];
    for (const S of [inHeader, [header, values.with(-1, squared('50 km'))]]) {
      expect(fieldsAtFault(xlsx({ S }))).toEqual(REFUSED);
    }
  });

  test.each([
    ['Rayon (km)²', '4'],
    ['Rayon² (km)', '4²'],
    ['Rayon km¹', '4 km¹'],
  ])('while the marks in %s and %s are footnotes', (header, value) => {
    expect(firstRow(covering(header, value))).toMatchObject({ station, errors: [] });
  });
});

test.each([
  ['latitude', '43.397600000000004', 43.3976],
  ['longitude', '-1.7736000000000003', -1.7736],
  ['latitude', '43.368611111111115', 43.3686111111111],
  ['erpDbw', '0.30000000000000004', 0.3],
])('the %s that an ODS file shows as %s is %s', (field, text, value) => {
  const xml = `office:value-type="float" office:value="${text}"><text:p>${text}</text:p>`;
  const [row] = read(ods({ S: table({ [field]: { xml } }) })).rows;
  expect(row.errors).toEqual([]);
  expect(row.station[field]).toBeCloseTo(value, 6);
});

describe('a tilt of 4', () => {
  const tiltUnder = (header) => firstRow(withColumns(['tiltDeg'], header, '4'));

  test.each(['Tilt', 'tiltDeg', 'Inclinaison (°)', 'Inclinación', 'Tilt mécanique'])(
    'is flagged under "%s"',
    (header) => {
      expect(tiltUnder(header)).toMatchObject({
        station: { tiltDeg: 4 },
        warnings: [{ code: 'tilt-positive' }],
      });
    },
  );

  test.each([
    ['Down-tilt (°)', -4],
    ['Mechanical downtilt', -4],
    ['Inclinaison vers le bas', -4],
    ['Tilt - vers le bas (°)', -4],
    ['Tilt (positif vers le bas)', -4],
    ['Inclinación hacia abajo (º)', -4],
    ['Tilt (+ = abajo)', -4],
    ['Tilt (négatif vers le bas)', 4],
    ['Tilt (- down)', 4],
    ['Inclinación (positiva hacia arriba)', 4],
    ['Uptilt', 4],
    ['Angle de site (°)', 4],
    ['Ángulo de elevación', 4],
  ])('under "%s" is %s, with no warning', (header, tiltDeg) => {
    expect(tiltUnder(header)).toMatchObject({ station: { tiltDeg }, errors: [], warnings: [] });
  });
});

describe('a header of several rows', () => {
  /** The further columns have several rows of headers, and the others have theirs in row `at`. */
  function tiered(fields: string[], at: number, ...lines: string[]) {
    const [header, values] = table(Object.fromEntries(fields.map((field) => [field, undefined])));
    const own = (row) => (row === at ? header : header.map(() => ''));
    return lines.map((line, row) => [
      ...(row === lines.length - 1 ? values : own(row)),
      ...line.split(';'),
    ]);
  }
  const both = ['latitude', 'longitude'];

  test.each([
    [
      both,
      0,
      ['Latitude;;;;Longitude;;;', `°;';'';N/S;°;';'';E/O`, '43;22;7;N;1;46;25;O'],
      POSITION,
    ],
    [both, 1, ['Latitud;;;;Longitud;;;', 'G;M;S;H;G;M;S;H', '43;22;7;N;1;46;25;W'], POSITION],
    [both, 1, ['Coordonnées (DMS);', 'Latitude;Longitude', '43.2207;-1.4625'], POSITION],
    [both, 0, ['Latitud;Longitud', 'GMS;GMS', '43.2207;-1.4625'], POSITION],
    [
      both,
      0,
      ['Position;;;;;', 'Latitude;;;Longitude;;', 'Deg;Min;Sec;Deg;Min;Sec', '43;22;7;-1;46;25'],
      POSITION,
    ],
    [['erpDbw'], 0, ['PAR', '(W)', '1000'], {}],
    [
      ['erpDbw', 'codeGroup', 'country'],
      0,
      ['PRA;Grupo de códigos;País', 'W;0-63;FR o ES', '1000;40;FR'],
      {},
    ],
    [['erpDbw'], 1, ['Puissance (W)', 'PIRE', '1640.6'], {}],
    [['erpDbw', 'name'], 0, ['Nom;PAR (W)', 'Nombre;PRA', `${station.name};1000`], {}],
    [['azimuthDeg', 'tiltDeg'], 0, ['Antenne;', 'Azimut;Downtilt', '120;4'], {}],
    [
      ['effectiveHeightM'],
      0,
      ['Altura (m);', 'efectiva;sobre el suelo', '45;30'],
      { antennaHeightM: 30 },
    ],
  ])('over %j (%#) is one header', (fields, at, lines, changes) => {
    const rows = tiered(fields, at, ...lines);
    for (const file of [toCsv(rows), xlsx({ S: numeric(rows) })]) {
      expect(read(file).rows).toEqual([
        { row: lines.length, station: { ...station, ...changes }, errors: [], warnings: [] },
      ]);
    }
  });

  test.each([
    [0, ['PAR', 'mW', '40']],
    [1, ['Puissances (mW);', 'PAR;Azimut', '40;120']],
  ])('with a unit that is not known reads no power (%#)', (at, lines) => {
    const { rows } = read(toCsv(tiered(['erpDbw'], at, ...lines)));
    expect(rows.map(faultsOf)).toEqual([['erpDbw required']]);
  });

  test('does not take a unit from a title', () => {
    expect(read(toCsv([['Bande des 2 GHz'], ...table({})])).rows[0].station).toEqual(station);
  });

  test('takes in neither a title nor a heading among the stations', () => {
    const [header, values] = table({});
    const { columns, rows } = read(toCsv([['Opérateur', 'Orange'], header, ['Labourd'], values]));
    expect(columns.map((column) => column.header)).toEqual(header);
    expect(rows.map(({ row }) => row)).toEqual([3, 4]);
  });
});

describe('a file that is not a list of stations', () => {
  test('is told what was recognised and what is missing', () => {
    const { message, extras } = refusalOf('Nom;Téléphone;Pays\nDupont;0559;FR\n');
    expect(extras.params.recognised).toBe('name, country');
    expect(message).toMatch(/recognised: name, country\. Missing: frequencyMhz, latitude, /);
  });

  test('is told so too where some columns can be read, less what the user supplies', () => {
    const file = 'Nom;Latitude;Longitude;Fréquence\nA;43.1;-1.2;2127.6\n';
    const [{ code, params }] = read(file, parseCorrections({ fill: ['country=FR'] })).warnings;
    expect([code, params.recognised]).toEqual([
      'columns-missing',
      'name, latitude, longitude, frequencyMhz',
    ]);
    expect(params.missing).toMatch(/^effectiveHeightM, polarisation, /);
  });
});

describe('lines of CSV in one column', () => {
  const lines = (delimiter, ...changes) => table(...changes).map((row) => [row.join(delimiter)]);

  test.each([
    ['XLSX', xlsx({ S: lines(';', {}) })],
    ['ODS', ods({ S: lines(',', {}) })],
    ['CSV', toCsv(lines(',', {}).map((line) => [`"${line}"`]))],
  ])('are read from %s', (_, file) => {
    expect(read(file).rows).toMatchObject([{ row: 2, station, errors: [] }]);
  });

  test('are errors where the spreadsheet cut them at another separator', () => {
    const [header, [line]] = lines(';', { tiltDeg: '-4,05' });
    const [row] = read(xlsx({ S: [header, [line.split(',')[0], 5]] })).rows;
    expect(codesOf(row.errors)).toEqual(['row-cut']);
  });
});

test.each([
  ['120,240', '.'],
  ['0,120', '.'],
  ['30,90', '.'],
  ['120.240', ','],
  ['120,240', ','],
])('the azimuth %s may be two, in a file whose decimal mark is "%s"', (azimuth, mark) => {
  const file = csv({ azimuthDeg: 'AZ' }).replaceAll('.', mark).replace('AZ', azimuth);
  expect(faultsOf(read(file).rows[0])).toEqual(['azimuthDeg number-ambiguous']);
});

test.each(['x', 'X-Pol', '+/-45°', '± 45º', '-45/+45', 'Croisée', 'cruzada', 'Slant ±45', 'H+V'])(
  'the polarisation "%s" is dual, with a warning',
  (polarisation) => {
    expect(read(csv({ polarisation })).rows[0]).toMatchObject({
      station: { polarisation: 'D' },
      warnings: [{ code: 'polarisation-crossed' }],
    });
  },
);
