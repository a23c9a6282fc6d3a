import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CHARACTERISTICS, STATION_FIELDS } from '../../../src/domain/stations/characteristics';
import type { Station } from '../../../src/domain/stations/station';
import { describe } from './describe';
import type { KnownStation } from './station-values';
import classes from './station.module.css';
import { characteristicText } from '../i18n/characteristics';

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
