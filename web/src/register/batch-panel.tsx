import { Group } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { Panel } from '../components/panel';
import { Slot } from '../features/slot';
import { type Filters, readRequests } from '../requests/parts/request';
import { BATCH_ACTS, BulkButtons } from './bulk/bulk-buttons';

/** A batch, and the acts on those of its requests that the register's filters let through. */
export function BatchPanel({
  batchId,
  filters,
  total,
}: {
  batchId: string;
  filters: Filters;
  total: number | undefined;
}): ReactNode {
  const { t } = useTranslation();
  const { data: batch } = useQuery({
    queryKey: ['batches', batchId],
    queryFn: () => call(api.GET('/api/v1/batches/{id}', { params: { path: { id: batchId } } })),
  });
  // Open requests come first in this order, and they decide which acts are offered.
  const { data: sample } = useQuery({
    queryKey: ['batches', batchId, 'requests', filters],
    queryFn: () => readRequests({ ...filters, sort: 'due', limit: 200 }),
    placeholderData: keepPreviousData,
  });
  if (!batch) return null;
  const reach =
    total === batch.size
      ? t('register.batches.actsOnAll')
      : t('register.batches.actsOnSome', { count: total ?? 0 });
  return (
    <Panel
      title={<span className="user-text">{t('register.batches.one', { name: batch.name })}</span>}
      description={
        <>
          {t('register.batches.about', { count: batch.size, day: batch.recordedAt })}{' '}
          {total !== undefined && reach}
        </>
      }
    >
      <Group gap="xs" justify="space-between" className="no-print">
        <BulkButtons acts={BATCH_ACTS} sample={sample?.items ?? []} scope={filters} />
        <Group gap="xs">
          <Slot name="batch.buttons" props={{ batchId }} />
        </Group>
      </Group>
      <Slot name="batch.panels" props={{ batchId }} />
    </Panel>
  );
}
