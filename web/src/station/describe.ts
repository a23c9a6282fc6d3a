import type { TFunction } from 'i18next';
import { hasPreferentialCode, modeOf } from '../../../src/domain/stations/bands';
import { CHARACTERISTICS, type StationField } from '../../../src/domain/stations/characteristics';
import type { Station } from '../../../src/domain/stations/station';
import { writeDay } from '../i18n/days';
import { writeNumber } from '../i18n/numbers';
import { writeSexagesimal } from './coordinates';

/** A characteristic's value, and what follows from it. */
export function describe(
  name: StationField,
  station: Station,
  t: TFunction,
): [value: string, aside?: string] {
  const value = station[name];
  const plain =
    typeof value === 'number' ? writeNumber(value, CHARACTERISTICS[name].unit) : (value ?? '');
  switch (name) {
    case 'frequencyMhz':
      return [plain, modeOf(station.frequencyMhz)];
    case 'country':
      return [t(`country.${station.country}`)];
    case 'latitude':
    case 'longitude':
      return [writeSexagesimal(station[name], name, t('station.west')), plain];
    case 'polarisation':
      return [plain, t(`station.polarisations.${station.polarisation}`)];
    case 'azimuthDeg':
      return [plain || t('station.omnidirectional')];
    case 'serviceDate':
      return [writeDay(station.serviceDate)];
    case 'codeGroup':
      return [
        plain,
        hasPreferentialCode(station) ? t('station.preferential') : t('station.nonPreferential'),
      ];
    default:
      return [plain];
  }
}
