import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import type { SlotProps } from '../features/slots';
import { LinkedRequest } from '../requests/parts/clearance';
import { ChangesTable } from './changes-table';

export function ChangesPanel({ request: { id, replaces } }: SlotProps['request.main']): ReactNode {
  const { t } = useTranslation();
  const query = useQuery({
    queryKey: ['changes', id],
    queryFn: () => call(api.GET('/api/v1/requests/{id}/changes', { params: { path: { id } } })),
    enabled: replaces !== null,
  });
  if (!replaces) return null;
  const { reference } = replaces;
  return (
    <Panel
      title={t('replacements.changes')}
      description={
        <LinkedRequest reference={reference}>
          {t('replacements.against', { reference })}
        </LinkedRequest>
      }
      flush
    >
      <Loaded query={query}>{({ changes }) => <ChangesTable changes={changes} />}</Loaded>
    </Panel>
  );
}
