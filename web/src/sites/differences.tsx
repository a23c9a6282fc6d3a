import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATION_FIELDS, type StationField } from '../../../src/domain/stations/characteristics';
import type { Station } from '../../../src/domain/stations/station';
import { characteristicText } from '../i18n/characteristics';
import { describe } from '../station/describe';
import { countOf, type SomeStation } from './site';

/** These are shown anyway, are the site's own, or are too long for a list. */
const LEFT_OUT: StationField[] = [
  'name',
  'azimuthDeg',
  'frequencyMhz',
  'latitude',
  'longitude',
  'remarks',
];

const MOST_SHOWN = 3;

/** The other characteristics in which the stations of a site differ. */
export function Differences({
  station,
  among,
}: {
  station: SomeStation;
  among: SomeStation[];
}): ReactNode {
  const { t } = useTranslation();
  const fields = STATION_FIELDS.filter(
    (field) => !LEFT_OUT.includes(field) && station[field] != null && countOf(among, field) > 1,
  );
  const words = fields
    .slice(0, MOST_SHOWN)
    .map(
      (field) => `${characteristicText(field)}\u00a0${describe(field, station as Station, t)[0]}`,
    );
  return (
    <Text size="xs" c="dimmed" className="user-text">
      {[...words, ...(fields.length > MOST_SHOWN ? ['…'] : [])].join(' · ')}
    </Text>
  );
}
