import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Station } from '../../../src/domain/stations/station';
import { Panel } from '../components/panel';
import { Slot } from '../features/slot';
import { AntennaMarker } from '../map/antenna-marker';
import { BorderMap } from '../map/border-map';

/** Where a draft's station stands, and all that the lodging page would say of it. */
export function StationSide({ station }: { station: Station | undefined }): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      <Panel flush>
        <BorderMap label={t('drafts.map')} fit={station && [station]}>
          <Slot name="lodge.map" props={{ station }} />
          {station && <AntennaMarker station={station} label={station.name} />}
        </BorderMap>
      </Panel>
      <Slot name="lodge.side" props={{ station }} />
    </>
  );
}
