import { Code, Stack, Text } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { usePages } from '../api/use-pages';
import { type Column, DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { DownloadButton } from '../components/download-button';
import { LoadMore } from '../components/load-more';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { Slot } from '../features/slot';
import { writeNumber } from '../i18n/numbers';

type Checkpoint = Schemas['CheckpointDto'];

function Digest({ value }: { value: string }): ReactNode {
  return (
    <Text
      component="span"
      ff="monospace"
      size="xs"
      display="block"
      maw="32.5ch"
      style={{ wordBreak: 'break-all' }}
    >
      {value}
    </Text>
  );
}

function CheckpointTable({ checkpoints }: { checkpoints: Checkpoint[] }): ReactNode {
  const { t } = useTranslation();
  if (checkpoints.length === 0) {
    return (
      <EmptyState icon={IconShieldCheck} title={t('evidence.checkpoints.none')}>
        {t('evidence.checkpoints.first')}
      </EmptyState>
    );
  }
  const columns: Column<Checkpoint>[] = [
    { label: t('evidence.checkpoints.day'), cell: ({ day }) => <Day value={day} short /> },
    {
      label: t('evidence.checkpoints.requests'),
      align: 'right',
      cell: ({ requests }) => writeNumber(requests),
    },
    {
      label: t('evidence.checkpoints.moved'),
      align: 'right',
      cell: ({ heads }) => writeNumber(heads),
    },
    { label: t('evidence.checkpoints.digest'), cell: ({ digest }) => <Digest value={digest} /> },
    {
      label: t('evidence.checkpoints.key'),
      cell: ({ keyFingerprint }) => <Digest value={keyFingerprint} />,
    },
    {
      label: t('evidence.checkpoints.download'),
      header: null,
      align: 'right',
      cell: ({ number }) => (
        <DownloadButton size="xs" href={`/api/v1/checkpoints/${number}`}>
          {t('evidence.checkpoints.download')}
        </DownloadButton>
      ),
    },
  ];
  return (
    <DataTable
      caption={t('evidence.checkpoints.title')}
      columns={columns}
      rows={checkpoints}
      rowKey={({ number }) => number}
    />
  );
}

export function CheckpointsPage(): ReactNode {
  const { t } = useTranslation();
  const pages = usePages(['checkpoints'], (cursor) =>
    call(api.GET('/api/v1/checkpoints', { params: { query: { cursor, limit: 30 } } })),
  );
  return (
    <>
      <PageHeader
        title={t('evidence.checkpoints.title')}
        description={t('evidence.checkpoints.help')}
      />
      <Stack>
        <Text size="sm">
          {t('evidence.checkpoints.how')} <Code>bidasoa verify --checkpoint FILE</Code>
        </Text>
        <Panel flush>
          <Loaded query={pages}>
            {(checkpoints) => <CheckpointTable checkpoints={checkpoints} />}
          </Loaded>
          <LoadMore pages={pages} />
        </Panel>
        <Slot name="checkpoints.panels" props={{}} />
      </Stack>
    </>
  );
}
