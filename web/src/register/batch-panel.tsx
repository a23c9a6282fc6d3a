import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { Panel } from '../components/panel';
import { Slot } from '../features/slot';
import { readRequests, useCounts } from '../requests/parts/request';
import { BulkButtons } from './bulk/bulk-buttons';

/** A batch, and the acts on all of it whatever the register's other filters. */
export function BatchPanel({ batchId }: { batchId: string }): ReactNode {
  const { t } = useTranslation();
  const { data: batch } = useQuery({
    queryKey: ['batches', batchId],
    queryFn: () => call(api.GET('/api/v1/batches/{id}', { params: { path: { id: batchId } } })),
  });
  // Open requests come first in this order, and they decide which acts are offered.
  const { data: sample } = useQuery({
    queryKey: ['batches', batchId, 'requests'],
    queryFn: () => readRequests({ batch: batchId, sort: 'due', limit: 200 }),
  });
  const { data: counts } = useCounts({ batch: batchId });
  if (!batch || !counts) return null;
  return (
    <Panel
      title={<span className="user-text">{t('register.batches.one', { name: batch.name })}</span>}
      description={t('register.batches.about', { count: batch.size, day: batch.recordedAt })}
    >
      <Group gap="xs" justify="space-between" className="no-print">
        <BulkButtons
          requests={sample?.items ?? []}
          batch={{ ...batch, deemed: counts.byStatus['deemed-positive'] }}
        />
        <Group gap="xs">
          <Slot name="batch.buttons" props={{ batchId }} />
        </Group>
      </Group>
    </Panel>
  );
}
