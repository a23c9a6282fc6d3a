import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api, call } from '../api/client';
import { Note } from '../components/note';
import { ErrorState } from '../components/states';
import { BorderMap } from '../map/border-map';
import { SitesLayer } from './map/sites-layer';
import { type Filters, requestAddress } from '../requests/parts/request';

/** All the sites that `filters` match. A site with one request opens it, and any other goes to `onSite`. */
export function RegisterMap({
  filters: { sort, limit, cursor, ...query },
  onSite,
}: {
  filters: Filters;
  onSite: (siteId: string) => void;
}): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ['sites', 'positions', query],
    queryFn: ({ signal }) =>
      call(api.GET('/api/v1/sites/positions', { params: { query }, signal })),
    placeholderData: keepPreviousData,
  });
  if (error) return <ErrorState error={error} onRetry={refetch} />;
  return (
    <div aria-busy={!data || isPlaceholderData}>
      {data?.truncated && (
        <Note kind="warning">{t('map.limited', { shown: data.items.length })}</Note>
      )}
      <BorderMap label={t('map.all')} fit={data?.items} height={320}>
        {data && (
          <SitesLayer
            sites={data.items}
            onChoose={({ id, reference }) =>
              reference ? navigate(requestAddress({ reference })) : onSite(id)
            }
          />
        )}
      </BorderMap>
    </div>
  );
}
