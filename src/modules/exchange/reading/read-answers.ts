import type { FieldIssue } from '../../../platform/problems/problem';
import { fieldOf, FREQUENCY_UNITS, RECORD, type RecordField } from '../form/layout';
import { decodeReference } from '../form/reference';
import { readRemarks } from '../form/remarks';
import { LETTER_OF_STATUS, OUTCOME_OF_LETTER } from '../form/status-letters';
import { openFile } from './bytes/open-file';
import type { Note } from './reading';
import { type FormRecord, isForm, splitRecords } from './records/split-records';
import { REFUSE } from './refusals';
import { formHabits } from './values/habits';
import { readMeasure } from './values/measure';

/** One record of the other Administration's answer file. */
export interface ReadAnswer {
  row: number;
  /** Our reference; field 13X as it stands when it is not one of ours. */
  reference: string;
  name: string;
  frequencyMhz: number | null;
  statusLetter: string;
  outcome: NonNullable<(typeof OUTCOME_OF_LETTER)[string]> | null;
  /** The whole of the remarks, as a condition may name a code group; empty if they only echo ours. */
  text: string;
  errors: FieldIssue[];
}

export interface AnswerFile {
  warnings: Note[];
  rows: ReadAnswer[];
}

const SAYS_TACIT = /\bt[aá]cit[aeo]?\b/i;

const TACIT: FieldIssue = {
  field: 'outcome',
  code: 'answer-tacit',
  message: 'is marked TACIT: an agreement by silence is not a response',
};

function notAResponse(status: string): FieldIssue {
  const message = `has the status "${status}": only C, D to H and Z are responses`;
  return { field: 'outcome', code: 'answer-not-a-response', message, params: { status } };
}

function frequencyOf(figure: string, letter: string): number | null {
  const unit = FREQUENCY_UNITS[letter.toUpperCase()];
  return readMeasure(figure, { target: 'frequencyMhz', unit }, formHabits()).value || null;
}

function readAnswer({ row, line, fault }: FormRecord): ReadAnswer {
  const field = (name: RecordField): string => fieldOf(line, RECORD[name]);
  const statusLetter = field('status').toUpperCase();
  const remarks = field('remarks');
  const tacit = statusLetter === LETTER_OF_STATUS['deemed-positive'] && SAYS_TACIT.test(remarks);
  const outcome = (!tacit && OUTCOME_OF_LETTER[statusLetter]) || null;
  const errors: FieldIssue[] = fault ? [{ field: 'row', ...fault }] : [];
  if (!outcome) errors.push(tacit ? TACIT : notAResponse(statusLetter));
  return {
    row,
    reference: decodeReference(field('reference')) ?? field('reference'),
    name: field('name'),
    frequencyMhz: frequencyOf(field('frequency'), field('frequencyUnit')),
    statusLetter,
    outcome,
    text: readRemarks(remarks).text ? remarks : '',
    errors,
  };
}

export function readAnswers(bytes: Uint8Array): AnswerFile {
  const file = openFile(bytes);
  if (file.kind === 'zip' || !isForm(file.text)) throw REFUSE.notForm();
  const { records, warnings } = splitRecords(file.text);
  return { warnings: [...file.warnings, ...warnings], rows: records.map(readAnswer) };
}
