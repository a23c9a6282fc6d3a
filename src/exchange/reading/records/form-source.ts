import type { FieldIssue } from '../../../problems/problem';
import { OMNIDIRECTIONAL } from '../../../stations/pattern';
import { CONTENTS, fieldOf, FREQUENCY_UNITS, RECORD, type RecordField } from '../../form/layout';
import { readRemarks } from '../../form/remarks';
import { LETTER_OF_STATUS, MODIFIED_REQUEST } from '../../form/status-letters';
import type { Corrections } from '../reading';
import { formHabits } from '../values/habits';
import type { Meaning, Target } from '../values/meaning';
import type { Source, SourceRow } from '../values/source';
import { type FormRecord, splitRecords } from './split-records';

/** The fields that are read just as a spreadsheet's cell would be. */
const PLAIN_FIELDS: [RecordField, Target][] = [
  ['reference', 'reference'],
  ['name', 'name'],
  ['country', 'country'],
  ['latitude', 'latitude'],
  ['longitude', 'longitude'],
  ['polarisation', 'polarisation'],
  ['emission', 'emission'],
  ['serviceDate', 'serviceDate'],
];

const REQUEST_LETTERS = ['', LETTER_OF_STATUS['awaiting-response'], MODIFIED_REQUEST];

/** Why a field has no value, said only if the user does not supply one. */
const GAPS = {
  receiveOnly: {
    field: 'frequencyMhz',
    code: 'form-receive-only',
    message: 'is missing: this record is for a receiver, and only transmitters are coordinated',
  },
  frequencyUnit: {
    field: 'frequencyMhz',
    code: 'form-frequency-unit',
    message: 'has no unit: position 12 must be k, M or G',
  },
  powerReference: {
    field: 'erpDbw',
    code: 'form-power-reference',
    message: 'may be e.r.p. or e.i.r.p.: position 91 must be E or I',
  },
  radius: {
    field: 'coverageRadiusKm',
    code: 'form-no-radius',
    message: 'is missing: the form has no field for it, and the remarks have no "R = …"',
  },
  codeGroup: {
    field: 'codeGroup',
    code: 'form-no-code-group',
    message: 'is missing: the form has no field for it, and the remarks have no "CODE GROUP = …"',
  },
  effectiveHeight: {
    field: 'effectiveHeightM',
    code: 'form-no-effective-height',
    message: 'is missing: the form has no field for it, and the remarks have no "HEFF = …"',
  },
} satisfies Record<string, FieldIssue>;

// An error, since lodging it would repeat each request and leave its refusal unrecorded.
const ANSWER_FILE: FieldIssue = {
  field: 'row',
  code: 'form-is-answer',
  message:
    'The header marks this file as answers, not as requests. Record them with the page "Import an answer file", or POST /imports/answers.',
};

function statusWarnings(status: string): FieldIssue[] {
  if (REQUEST_LETTERS.includes(status)) return [];
  const message = `The record has the status ${status}, not that of a request (B). It would be lodged as a new request.`;
  return [{ field: 'row', code: 'form-not-a-request', message, params: { status } }];
}

function sourceRow({ row, line, fault }: FormRecord): SourceRow {
  const field = (name: RecordField): string => fieldOf(line, RECORD[name]);
  const cells: SourceRow['cells'] = [];
  const errors: FieldIssue[] = fault ? [{ field: 'row', ...fault }] : [];
  function add(cell: string | undefined, meaning: Meaning, gap?: FieldIssue): void {
    if (cell) cells.push({ cell, meaning });
    else if (gap) errors.push(gap);
  }

  for (const [name, target] of PLAIN_FIELDS) add(field(name), { target });
  const unlessZero = (name: RecordField): string =>
    Number(field(name).replace(',', '.')) === 0 ? '' : field(name);
  const horizontal = field('horizontalPattern') || OMNIDIRECTIONAL;
  const vertical = field('verticalPattern') || OMNIDIRECTIONAL;
  add(horizontal, { target: 'horizontalPattern' });
  add(vertical, { target: 'verticalPattern' });
  add(field('elevation'), { target: 'tiltDeg', sense: 'elevation' });
  // HCM takes no blank for a height, nor for an azimuth beside a vertical pattern: 0 stands for none.
  add(unlessZero('antennaHeight'), { target: 'antennaHeightM' });
  const zeroIsNone = horizontal === OMNIDIRECTIONAL && vertical !== OMNIDIRECTIONAL;
  add(zeroIsNone ? unlessZero('azimuth') : field('azimuth'), { target: 'azimuthDeg' });

  const unit = FREQUENCY_UNITS[field('frequencyUnit').toUpperCase()];
  if (field('frequency'))
    add(unit && field('frequency'), { target: 'frequencyMhz', unit }, GAPS.frequencyUnit);
  else if (field('receiveFrequency')) errors.push(GAPS.receiveOnly);

  const reference = field('powerReference').toUpperCase();
  if (reference === 'E') add(field('power'), { target: 'erpDbw' });
  else if (reference === 'I') add(field('power'), { target: 'erpDbw', sense: 'eirp' });
  else if (field('power')) errors.push(GAPS.powerReference);

  const remarks = readRemarks(field('remarks'));
  add(remarks.codeGroup, { target: 'codeGroup' }, GAPS.codeGroup);
  add(remarks.effectiveHeightM, { target: 'effectiveHeightM' }, GAPS.effectiveHeight);
  // Field 4D is for mobiles, but Bidasoa 1.0 and some other programs put the coverage there.
  const radius = unlessZero('radius');
  add(radius, { target: 'coverageRadiusKm' });
  add(remarks.coverageRadiusKm, { target: 'coverageRadiusKm' }, radius ? undefined : GAPS.radius);
  add(remarks.text, { target: 'remarks' });
  return { row, cells, errors, warnings: statusWarnings(field('status').toUpperCase()) };
}

function* sourceRows(records: FormRecord[], areAnswers: boolean): Iterable<SourceRow> {
  for (const record of records) {
    const row = sourceRow(record);
    yield areAnswers ? { ...row, errors: [ANSWER_FILE, ...row.errors], warnings: [] } : row;
  }
}

export function formSource(text: string, corrections: Corrections): Source {
  const { contents, records, warnings } = splitRecords(text);
  return {
    format: 'form',
    sheet: null,
    sheets: [],
    columns: [],
    warnings,
    habits: formHabits(corrections),
    count: records.length,
    rows: sourceRows(records, contents === CONTENTS.answers),
  };
}
