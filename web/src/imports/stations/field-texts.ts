import { writeNumber } from '../../i18n/numbers';
import { type FieldName, FIELDS } from '../../station/fields';
import { fieldLabel } from '../upload/issues';
import type { Row } from './corrections';

export function labelWithUnit(field: string): string {
  const unit = FIELDS[field as FieldName]?.unit;
  return unit ? `${fieldLabel(field)} (${unit})` : fieldLabel(field);
}

/** Several values on one line. One that could not be read stays as the file has it. */
export function valuesText({ station }: Row, ...fields: FieldName[]): string {
  return fields
    .map((field) => {
      const value = station[field];
      return typeof value === 'number' ? writeNumber(value, FIELDS[field].unit) : (value ?? '–');
    })
    .join(' · ');
}
