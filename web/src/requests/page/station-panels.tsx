import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { Slot } from '../../features/slot';
import { codeText } from '../../i18n/problems';
import { AntennaMarker } from '../../map/antenna-marker';
import { BorderMap } from '../../map/border-map';
import { Characteristics } from '../../station/characteristics';
import type { Request } from '../parts/request';

export function StationPanels({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const { station } = request;
  const warnings = request.warnings.filter(({ field }) => field.startsWith('station.'));
  return (
    <>
      <Panel title={t('request.position')} flush>
        <BorderMap label={t('request.mapOf', { name: station.name })} fit={[station]} height={300}>
          <Slot name="request.map" props={{ request }} />
          <AntennaMarker station={station} label={station.name} />
        </BorderMap>
      </Panel>
      <Panel title={t('request.characteristics')}>
        <Stack gap="sm">
          <Characteristics station={station} />
          {warnings.length > 0 && <Note kind="warning">{warnings.map(codeText).join(' ')}</Note>}
        </Stack>
      </Panel>
    </>
  );
}
