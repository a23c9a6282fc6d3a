import {
  CHARACTERISTICS,
  type StationField,
} from '../../../../src/domain/stations/characteristics';
import { writeNumber } from '../../i18n/numbers';
import { fieldLabel } from '../upload/issues';
import type { Row } from './corrections';

export function labelWithUnit(field: string): string {
  const unit = CHARACTERISTICS[field as StationField]?.unit;
  return unit ? `${fieldLabel(field)} (${unit})` : fieldLabel(field);
}

/** Several values on one line. One that could not be read stays as the file has it. */
export function valuesText({ station }: Row, ...fields: StationField[]): string {
  return fields
    .map((field) => {
      const value = station[field];
      return typeof value === 'number'
        ? writeNumber(value, CHARACTERISTICS[field].unit)
        : (value ?? '–');
    })
    .join(' · ');
}
