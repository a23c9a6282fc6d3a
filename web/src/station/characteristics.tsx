import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import {
  CHARACTERISTICS,
  STATION_FIELDS,
  type StationField,
} from '../../../src/domain/stations/characteristics';
import { hasPreferentialCode, modeOf } from '../../../src/domain/stations/bands';
import type { Station } from '../../../src/domain/stations/station';
import { writeDay } from '../i18n/days';
import { writeNumber } from '../i18n/numbers';
import { writeSexagesimal } from './coordinates';
import type { KnownStation } from './station-values';
import classes from './station.module.css';
import { characteristicText } from '../i18n/characteristics';

/** A characteristic's value, and what follows from it. */
function describe(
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

/** A station under the letters of Annex 3. */
export function Characteristics({ station }: { station: KnownStation }): ReactNode {
  const { t } = useTranslation();
  return (
    <dl className={classes.characteristics}>
      {STATION_FIELDS.map((name) => {
        const [value, aside] = describe(name, station as Station, t);
        const { letter } = CHARACTERISTICS[name];
        return (
          value && (
            <div key={name}>
              <dt>
                <span>{letter && `${letter})`}</span> {characteristicText(name)}
              </dt>
              <dd className="user-text">
                {value} {aside && <small>{aside}</small>}
              </dd>
            </div>
          )
        );
      })}
    </dl>
  );
}
