import { Button, Code, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { type Column, DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { DownloadButton } from '../components/download-button';
import { Facts } from '../components/facts';
import { Panel } from '../components/panel';
import { usePeer } from './use-peer';

const AT_FIRST = 10;

function Key({ value }: { value: string }): ReactNode {
  return <Code style={{ wordBreak: 'break-all' }}>{value}</Code>;
}

export function PeerKeysPanel(): ReactNode {
  const { t } = useTranslation();
  const [showsAll, setShowsAll] = useState(false);
  const peer = usePeer();
  if (!peer) return null;
  const columns: Column<Schemas['PeerCheckpointDto']>[] = [
    {
      label: t('peer.keys.receivedOn'),
      cell: ({ receivedOn }) => <Day value={receivedOn} short />,
    },
    { label: t('evidence.checkpoints.key'), cell: ({ key }) => <Key value={key} /> },
    {
      label: t('evidence.checkpoints.download'),
      header: null,
      align: 'right',
      cell: ({ sha256 }) => (
        <DownloadButton size="xs" href={`/api/v1/peer/checkpoints/${sha256}`}>
          {t('evidence.checkpoints.download')}
        </DownloadButton>
      ),
    },
  ];
  const rows = showsAll ? peer.checkpoints : peer.checkpoints.slice(0, AT_FIRST);
  return (
    <Panel title={t('peer.keys.title')}>
      <Stack>
        <Facts
          facts={[
            [t('peer.keys.theirs'), <Key value={peer.key} />],
            [t('peer.keys.ours'), <Key value={peer.ownKey} />],
          ]}
        />
        {rows.length > 0 && (
          <DataTable
            caption={t('peer.keys.checkpoints')}
            columns={columns}
            rows={rows}
            rowKey={({ sha256 }) => sha256}
          />
        )}
        {rows.length < peer.checkpoints.length && (
          <Button variant="default" onClick={() => setShowsAll(true)}>
            {t('peer.keys.all')}
          </Button>
        )}
      </Stack>
    </Panel>
  );
}
