import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Panel } from '../components/panel';
import { Slot } from '../features/slot';
import { readNumber } from '../i18n/numbers';
import { AntennaMarker } from '../map/antenna-marker';
import { BorderMap } from '../map/border-map';
import { readCoordinate } from '../station/coordinates';
import type { StationForm } from '../station/use-station-form';
import { ForecastPanel } from './forecast';

/** What follows from the form as it is typed: its place on the map, its screening, its dates. */
export function LodgeSide({
  form,
  forecast,
}: { form: StationForm } & ComponentProps<typeof ForecastPanel>): ReactNode {
  const { t } = useTranslation();
  const { values, station } = form;
  const latitude = readCoordinate(values.latitude, 'latitude') ?? NaN;
  const longitude = readCoordinate(values.longitude, 'longitude') ?? NaN;
  const isPlaced = latitude >= 35 && latitude <= 52 && Math.abs(longitude) <= 10;
  const antenna = { latitude, longitude, azimuthDeg: readNumber(values.azimuthDeg) ?? null };
  return (
    <>
      <ForecastPanel forecast={forecast} />
      <Panel title={t('request.position')} flush>
        <BorderMap label={t('lodge.map')} fit={isPlaced ? [antenna] : []} height={280}>
          <Slot name="lodge.map" props={{ station }} />
          {isPlaced && <AntennaMarker station={antenna} label={values.name} />}
        </BorderMap>
      </Panel>
      <Slot name="lodge.side" props={{ station }} />
    </>
  );
}
