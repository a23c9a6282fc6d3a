import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { MapLayers } from './map-layers';
import { Report } from './report';

interface OfRequest {
  request: Schemas['RequestDto'];
}

function useKeptStudy(id: string): UseQueryResult<Schemas['StudyDto']> {
  return useQuery({
    queryKey: ['kept-screening', id],
    queryFn: () =>
      call(
        api.GET('/api/v1/requests/{id}/screening', {
          params: { path: { id }, query: { profiles: true } },
        }),
      ),
    // A request's characteristics never change, so no act makes this stale.
    staleTime: 'static',
  });
}

export function RequestPanel({ request }: OfRequest): ReactNode {
  const { t } = useTranslation();
  const query = useKeptStudy(request.id);
  return (
    <Panel title={t('screening.panel')}>
      <Loaded query={query}>{(study) => <Report study={study} />}</Loaded>
    </Panel>
  );
}

export function RequestLayers({ request }: OfRequest): ReactNode {
  const { data } = useKeptStudy(request.id);
  return data && <MapLayers station={request.station} study={data} />;
}
