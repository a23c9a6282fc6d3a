import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATION_FIELDS, type StationField } from '../../../src/domain/stations/characteristics';
import type { Station } from '../../../src/domain/stations/station';
import { characteristicText } from '../i18n/characteristics';
import { describe } from '../station/describe';
import type { SomeStation } from './site';

const ALWAYS: StationField[] = ['azimuthDeg', 'frequencyMhz'];
const NEVER: StationField[] = ['name', 'latitude', 'longitude', 'remarks'];
const MOST_DIFFERENCES = 3;

function countOf(stations: SomeStation[], field: StationField): number {
  return new Set(stations.map((station) => station[field] ?? null)).size;
}

/** A station's azimuth and frequency, and whatever else tells it from the others of its site. */
export function Sector({
  station,
  among,
}: {
  station: SomeStation;
  among: SomeStation[];
}): ReactNode {
  const { t } = useTranslation();
  const known = (field: StationField): boolean => station[field] !== undefined;
  const write = (field: StationField): string => describe(field, station as Station, t)[0];
  const differences = STATION_FIELDS.filter(
    (field) =>
      ![...ALWAYS, ...NEVER].includes(field) && station[field] != null && countOf(among, field) > 1,
  );
  return (
    <>
      <Text size="sm">{ALWAYS.filter(known).map(write).join(' · ')}</Text>
      <Text size="xs" c="dimmed" className="user-text">
        {differences
          .slice(0, MOST_DIFFERENCES)
          .map((field) => `${characteristicText(field)}\u00a0${write(field)}`)
          .join(' · ')}
      </Text>
    </>
  );
}

export function SectorCounts({ stations }: { stations: SomeStation[] }): ReactNode {
  const { t } = useTranslation();
  return (
    <Text size="sm">
      {t('sites.sectors', { count: countOf(stations, 'azimuthDeg') })} ·{' '}
      {t('sites.carriers', { count: countOf(stations, 'frequencyMhz') })}
    </Text>
  );
}
