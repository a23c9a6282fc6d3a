import { Stack, Text } from '@mantine/core';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Station } from '../../../src/domain/stations/station';
import { api, call, type Schemas } from '../api/client';
import { Note } from '../components/note';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { MapLayers } from './map-layers';
import { Report } from './report';

interface Plan {
  station: Station | undefined;
}

/** The last answer stays while the next is fetched, so that nothing flickers as the user types. */
function usePlanStudy(station: Station | undefined): UseQueryResult<Schemas['PlanStudyDto']> {
  return useQuery({
    queryKey: ['screening', station],
    queryFn: () =>
      call(
        api.POST('/api/v1/screenings', {
          params: { query: { profiles: true } },
          body: { station: station! },
        }),
      ),
    enabled: station !== undefined,
    placeholderData: keepPreviousData,
  });
}

export function PlanPanel({ station }: Plan): ReactNode {
  const { t } = useTranslation();
  const query = usePlanStudy(station);
  return (
    <Panel title={t('screening.panel')}>
      {station ? (
        <Loaded query={query}>
          {(study) => (
            <Stack aria-busy={query.isPlaceholderData}>
              <Report study={study} />
              {study.arrangements.map(({ id, ...arrangement }) => (
                <Note key={id}>{t('screening.arrangement', arrangement)}</Note>
              ))}
            </Stack>
          )}
        </Loaded>
      ) : (
        <Text c="dimmed" size="sm">
          {t('screening.incomplete')}
        </Text>
      )}
    </Panel>
  );
}

export function PlanLayers({ station }: Plan): ReactNode {
  const { data } = usePlanStudy(station);
  return station && data && <MapLayers station={station} study={data} />;
}
