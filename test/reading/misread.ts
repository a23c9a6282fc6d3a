import { join } from 'node:path';

export const misreadPath = (name: string) => join(__dirname, '../fixtures/misread', name);

const REFERENCE = {
  name: 'Col Vert 1',
  country: 'FR',
  latitude: 43.3686,
  longitude: -1.7736,
  frequencyMhz: 2127.6,
  codeGroup: 40,
  erpDbw: 30,
  polarisation: 'D',
  effectiveHeightM: 45,
  azimuthDeg: 120,
  tiltDeg: -4,
  horizontalPattern: '033EA05',
  coverageRadiusKm: 4,
  serviceDate: '2037-06-01',
};
const TO_THE_SECOND = { latitude: 43.3686111, longitude: -1.7736111 };

const valid = (changes = {}, ...warnings: string[]) => ({
  station: { ...REFERENCE, ...changes },
  errors: [],
  warnings: warnings.map((code) => ({ code })),
});
const invalid = (code: string, ...fields: string[]) => ({
  errors: fields.map((field) => ({ field, code })),
});

/** Each file, the rows that it must give, and a text that the import page must show in English. */
export const MISREAD: [name: string, rows: object[], shown: string][] = [
  ['reference.csv', [valid()], '43.3686° · −1.7736°'],
  [
    'formula-placeholder-zero.xlsx',
    [invalid('cell-placeholder', 'codeGroup', 'erpDbw', 'effectiveHeightM')],
    'never calculated',
  ],
  [
    'dms-in-columns.csv',
    [{ ...valid(TO_THE_SECOND), screening: { coordinationRequired: true } }],
    '43.368611° · −1.773611°',
  ],
  [
    'dms-packed.csv',
    [
      valid({
        name: 'Monte Verde 1',
        country: 'ES',
        codeGroup: 10,
        latitude: 43.3388889,
        longitude: -1.7902778,
      }),
    ],
    '43.338889° · −1.790278°',
  ],
  ['inline-string-doubled.xlsx', [valid({ effectiveHeightM: 20 })], '20 m · 4 km'],
  [
    'unit-in-cell-format.xlsx',
    [valid({ erpDbw: 16.02, coverageRadiusKm: 0.15 })],
    '45 m · 0.15 km',
  ],
  ['leading-zero-format.xlsx', [valid({ name: '0640000001' })], '0640000001'],
  ['struck-and-superscript.xlsx', [valid({ coverageRadiusKm: 2 })], '45 m · 2 km'],
  [
    'struck-row.xlsx',
    [valid(), valid({ name: 'Col Vert 2', azimuthDeg: 240 }, 'row-struck')],
    'The row is struck out',
  ],
  ['azimuth-list.csv', [invalid('number-ambiguous', 'azimuthDeg')], '“120,240” is ambiguous'],
  ['units-row-merged-header.xlsx', [valid({ erpDbw: 16.02 })], '16.02 dBW'],
  ['stations.ods', [valid()], 'ODS workbook · 1 row'],
  ['wide-other-sheet.xlsx', [valid()], 'The row is valid'],
  [
    'cross-polar.csv',
    [120, 1, 2, 3].map((azimuthDeg) => valid({ azimuthDeg }, 'polarisation-crossed')),
    '“±45°” is a cross-polar antenna',
  ],
  ['csv-in-column-a.xlsx', [valid()], 'The row is valid'],
  [
    'invisible.csv',
    [valid({ remarks: 'ligne 1\nligne 2' }), valid({ azimuthDeg: 240 })],
    'All 2 rows are valid',
  ],
  [
    'iso-date-with-zone.xlsx',
    [valid(), invalid('date-in-zone', 'serviceDate'), valid({ azimuthDeg: 2 })],
    'is in the time zone UTC',
  ],
  ['no-styles-part.xlsx', [valid()], 'The row is valid'],
  ['ctrl-z.csv', [valid()], 'The row is valid'],
  [
    'form-padded-in-bytes.txt',
    [
      valid({ ...TO_THE_SECOND, name: 'Béhobie' }),
      valid({ ...TO_THE_SECOND, name: 'Col Vert 2' }, 'repeats-row'),
    ],
    'Béhobie',
  ],
  ['excel-text-guard.csv', [valid({ name: '0640123' })], '0640123'],
];
