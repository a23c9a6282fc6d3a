import { byField } from '../../../../domain/stations/characteristics';
import type { FieldIssue } from '../../../../platform/problems/problem';
import type { Column } from '../columns';
import type { Fill } from '../reading';
import { type Cell, textOf } from '../sheets/sheet';
import { splitCoordinates } from './coordinate';
import { type Habits, statedHabits } from './habits';
import { type Interpreted, type Meaning, shortened, unreadable } from './meaning';
import { readParts } from './parts';
import { readCell } from './read-cell';
import type { SourceRow } from './source';

export interface RowValues {
  values: Partial<Record<Column, string | number | null>>;
  errors: FieldIssue[];
  warnings: FieldIssue[];
}

type Found = Interpreted & { text: string };

/** What the user types in does not follow the habits of the file. */
const TYPED = statedHabits({});

const TOLERANCE: Partial<Record<Column, number>> = byField(({ precision }) => precision);

const NOT_A_PAIR = 'is not a latitude and a longitude. Write them as 43.3514, -1.775.';

function agree(field: Column, first: Found, second: Found): boolean {
  if (typeof first.value !== 'number' || typeof second.value !== 'number') {
    return first.value === second.value;
  }
  return Math.abs(first.value - second.value) <= (TOLERANCE[field] ?? 0);
}

function conflict(first: Found, second: Found): Found {
  const params = { value: shortened(first.text), other: shortened(second.text) };
  const message = `"${params.value}" and "${params.other}" stand in two columns for this field, and differ. Leave one column out.`;
  return { text: first.text, error: { code: 'columns-conflict', message, params } };
}

function joined(first: Found, second: Found): Found {
  const text = `${first.value}; ${second.value}`;
  return { text, value: text, warning: first.warning ?? second.warning };
}

function fromFile({ cells }: SourceRow, habits: Habits): Map<Column, Found> {
  const found = new Map<Column, Found>();
  function keep(field: Column, next: Found): void {
    const first = found.get(field);
    if (next.value === undefined && !next.error) return;
    if (!first || (next.error && !first.error)) found.set(field, next);
    else if (!first.error && !agree(field, first, next)) {
      found.set(field, field === 'remarks' ? joined(first, next) : conflict(first, next));
    }
  }
  function read(field: Column, cell: Cell, meaning: Meaning): void {
    keep(field, { text: textOf(cell), ...readCell(cell, field, meaning, habits) });
  }

  for (const { cell, meaning, parts, doubt } of cells) {
    const { target } = meaning;
    const text = textOf(cell);
    if (target !== 'coordinates') {
      if (doubt) keep(target, { text, error: doubt });
      else if (parts) keep(target, { text, ...readParts(cell, parts, target, meaning, habits) });
      else read(target, cell, meaning);
      continue;
    }
    const pair = splitCoordinates(text);
    for (const axis of ['latitude', 'longitude'] as const) {
      if (doubt) keep(axis, { text, error: doubt });
      else if (pair) read(axis, pair[axis], meaning);
      else keep(axis, { text, ...unreadable('pair-unreadable', text, NOT_A_PAIR) });
    }
  }
  return found;
}

/** The values of one row, with `fills` applied: those for every row first. */
export function readRow(source: SourceRow, habits: Habits, fills: Fill[]): RowValues {
  const found = fromFile(source, habits);
  for (const { row, field, value } of fills) {
    if (row === undefined && found.has(field)) continue;
    const meaning: Meaning = {
      target: field,
      sense: field === 'tiltDeg' ? 'elevation' : undefined,
    };
    const typed = value === '' ? {} : readCell(value, field, meaning, TYPED);
    found.set(field, { text: value, ...typed });
  }

  const values: RowValues['values'] = {};
  const errors = source.errors.filter(({ field }) => !found.has(field as Column));
  const warnings = [...source.warnings];
  for (const [field, { text, value, error, warning }] of found) {
    if (error) errors.push({ field, ...error });
    if (warning) warnings.push({ field, ...warning });
    if (error) values[field] = shortened(text);
    else if (value !== undefined) values[field] = value;
  }
  return { values, errors, warnings };
}
