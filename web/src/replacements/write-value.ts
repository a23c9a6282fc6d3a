import type { TFunction } from 'i18next';
import type { StationChange } from '../../../src/domain/stations/changes';
import type { StationField } from '../../../src/domain/stations/characteristics';
import type { Station } from '../../../src/domain/stations/station';
import { writeNumber } from '../i18n/numbers';
import { describe } from '../station/describe';

export function writeValue(field: StationField, value: StationChange['to'], t: TFunction): string {
  // To the second of arc, two different positions could read alike.
  if (field === 'latitude' || field === 'longitude') return writeNumber(Number(value), '°');
  if (field === 'codeGroup') return String(value);
  return describe(field, { [field]: value } as unknown as Station, t)[0] || t('replacements.none');
}
