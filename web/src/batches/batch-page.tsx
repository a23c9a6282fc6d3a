import { Stack, Tabs } from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { api, call } from '../api/client';
import { isRefusal } from '../api/problem';
import { useAdministrationName } from '../api/session';
import { PageHeader } from '../components/page-header';
import { Loaded } from '../components/states';
import { Slot } from '../features/slot';
import { writeDay } from '../i18n/days';
import { useFilters } from '../register/filters';
import { RequestList } from '../register/request-list';
import { NotFoundPage } from '../shell/not-found-page';
import { BatchHistory } from './batch-history';
import { type Batch, describeBatch } from './batch-table';
import { ProgressPanel } from './progress-panel';
import { TriageSwitch } from './triage-switch';

const TABS = ['sites', 'papers', 'history'];

const WHILE_SCREENING_MS = 2000;

function BatchView({ batch }: { batch: Batch }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const state = useFilters({ ofBatch: true });
  const { id, name, progress } = batch;
  const tab = TABS.find((one) => one === state.tab) ?? 'sites';
  return (
    <>
      <PageHeader
        title={name}
        back={{ to: '/batches', label: t('batches.title') }}
        description={[
          nameOf(batch.requester),
          writeDay(batch.recordedAt),
          describeBatch(batch, t),
        ].join(' · ')}
      >
        <Slot name="register.buttons" props={{ filters: { ...state.filters, batch: id } }} />
        <Slot name="batch.buttons" props={{ batchId: id }} />
      </PageHeader>
      <ProgressPanel batch={batch} />
      <Tabs
        mt="sm"
        keepMounted={false}
        value={tab}
        onChange={(chosen) => state.change({ tab: chosen! })}
      >
        <Tabs.List mb="md" className="no-print">
          {TABS.map((value) => (
            <Tabs.Tab key={value} value={value}>
              {t(`batches.tabs.${value}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value="sites">
          <Stack>
            <RequestList title={name} state={state} batch={{ id, operators: progress.operators }}>
              <TriageSwitch batchId={id} state={state} />
            </RequestList>
          </Stack>
        </Tabs.Panel>
        <Tabs.Panel value="papers">
          <Stack>
            <Slot name="batch.panels" props={{ batchId: id }} />
          </Stack>
        </Tabs.Panel>
        <Tabs.Panel value="history">
          <BatchHistory batchId={id} />
        </Tabs.Panel>
      </Tabs>
    </>
  );
}

export function BatchPage(): ReactNode {
  const id = useParams().id!;
  const client = useQueryClient();
  const query = useQuery({
    queryKey: ['batches', id],
    queryFn: () => call(api.GET('/api/v1/batches/{id}', { params: { path: { id } } })),
    refetchInterval: ({ state }) => !!state.data?.progress.unscreened && WHILE_SCREENING_MS,
  });
  // A new batch is screened after it is lodged, and the margins decide how it is sorted.
  const isScreening = !!query.data?.progress.unscreened;
  const wasScreening = useRef(isScreening);
  useEffect(() => {
    if (wasScreening.current && !isScreening) void client.invalidateQueries();
    wasScreening.current = isScreening;
  }, [client, isScreening]);
  if (isRefusal(query.error) && query.error.status === 404) return <NotFoundPage />;
  return <Loaded query={query}>{(batch) => <BatchView batch={batch} />}</Loaded>;
}
