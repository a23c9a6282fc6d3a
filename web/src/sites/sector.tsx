import { Text } from '@mantine/core';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { load } from '../features/definition';
import { writeNumber } from '../i18n/numbers';
import { countOf, type SomeStation } from './site';

// It needs the table of characteristics, which is too large to load with the home page.
const Differences = load(() => import('./differences'), 'Differences');

/** A station's azimuth and frequency, and whatever else tells it from the others of its site. */
export function Sector({
  station,
  among,
}: {
  station: SomeStation;
  among: SomeStation[];
}): ReactNode {
  const { t } = useTranslation();
  const { azimuthDeg, frequencyMhz } = station;
  const words = [
    azimuthDeg === null
      ? t('station.omnidirectional')
      : azimuthDeg !== undefined && writeNumber(azimuthDeg, '°'),
    frequencyMhz && writeNumber(frequencyMhz, 'MHz'),
  ];
  return (
    <>
      <Text size="sm">{words.filter(Boolean).join(' · ')}</Text>
      <Suspense>{among.length > 1 && <Differences station={station} among={among} />}</Suspense>
    </>
  );
}

export function SectorCounts({ stations }: { stations: SomeStation[] }): ReactNode {
  const { t } = useTranslation();
  const counts = [
    t('sites.sectors', { count: countOf(stations, 'azimuthDeg') }),
    t('sites.carriers', { count: countOf(stations, 'frequencyMhz') }),
  ];
  return <Text size="sm">{counts.map((count) => count.replace(' ', '\u00a0')).join(', ')}</Text>;
}
