import { Button, SegmentedControl } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { COUNTRIES, type Country } from '../../../src/domain/procedure/parties';
import { useIsStaff, useMe, useToday } from '../api/session';
import { Columns } from '../components/columns';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { addDays } from '../i18n/days';
import { AntennaMarker } from '../map/antenna-marker';
import { BorderMap } from '../map/border-map';
import { StationFields } from '../station/station-fields';
import { type KnownStation, toValues } from '../station/station-values';
import { useStationForm } from '../station/use-station-form';
import { PlanLayers, PlanPanel } from './of-plan';
import { characteristicText } from '../i18n/characteristics';

const SECTOR: KnownStation = {
  frequencyMhz: 2127.6,
  effectiveHeightM: 90,
  antennaHeightM: 30,
  horizontalPattern: '033EA05',
  verticalPattern: '050TA10',
  tiltDeg: -2,
  erpDbw: 28,
};

/** Made-up stations in the Basque Country that face the border. */
const EXAMPLES: Record<Country, KnownStation> = {
  FR: { ...SECTOR, latitude: 43.345, longitude: -1.69, azimuthDeg: 220, codeGroup: 40 },
  ES: { ...SECTOR, latitude: 43.315, longitude: -1.79, azimuthDeg: 60, codeGroup: 8 },
};

export function ScreeningPage(): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const isStaff = useIsStaff();
  const [country, setCountry] = useState<Country>(administration);
  // A station must have these four, but they change no field strength: they come filled in.
  const initial: KnownStation = {
    name: t('screening.station'),
    polarisation: 'D',
    coverageRadiusKm: 5,
    serviceDate: addDays(useToday(), 180),
  };
  const form = useStationForm({ country, initial, storageKey: 'screening' });
  const { station } = form;

  const countries = isStaff && (
    <SegmentedControl
      size="xs"
      aria-label={characteristicText('country')}
      data={COUNTRIES.map((value) => ({ value, label: t(`country.${value}`) }))}
      value={country}
      onChange={setCountry}
    />
  );
  const results = (
    <>
      <Panel flush>
        <BorderMap label={t('screening.map')} fit={station ? [station] : []}>
          <PlanLayers station={station} />
          {station && <AntennaMarker station={station} />}
        </BorderMap>
      </Panel>
      <PlanPanel station={station} />
    </>
  );
  return (
    <>
      <PageHeader title={t('screening.heading')} description={t('screening.description')}>
        <Button
          variant="default"
          onClick={() => form.set(toValues({ ...initial, ...EXAMPLES[country] }))}
        >
          {t('screening.example')}
        </Button>
        <Button variant="default" onClick={form.reset}>
          {t('screening.clear')}
        </Button>
      </PageHeader>
      <Columns side={results}>
        <Panel title={t('screening.station')} actions={countries}>
          <form noValidate onSubmit={(event) => event.preventDefault()}>
            <StationFields form={form} />
          </form>
        </Panel>
      </Columns>
    </>
  );
}
