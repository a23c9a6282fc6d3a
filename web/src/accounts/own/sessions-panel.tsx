import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { Loaded } from '../../components/states';
import { Tag } from '../../components/tag';

export function SessionsPanel(): ReactNode {
  const { t } = useTranslation();
  const sessions = useQuery({
    queryKey: ['sessions'],
    queryFn: async () => (await call(api.GET('/api/v1/me/sessions'))).items,
  });
  const endOthers = useAction(() => call(api.DELETE('/api/v1/me/sessions')));
  const endOne = useAction((id: string) =>
    call(api.DELETE('/api/v1/me/sessions/{id}', { params: { path: { id } } })),
  );
  return (
    <Panel
      flush
      title={t('accounts.sessions.title')}
      description={t('accounts.sessions.text')}
      actions={
        sessions.data?.some(({ current }) => !current) && (
          <Button
            variant="default"
            loading={endOthers.isPending}
            onClick={() => endOthers.mutate()}
          >
            {t('accounts.sessions.endOthers')}
          </Button>
        )
      }
    >
      <ProblemAlert error={endOthers.error ?? endOne.error} />
      <Loaded query={sessions}>
        {(rows) => (
          <DataTable
            caption={t('accounts.sessions.title')}
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              {
                label: t('accounts.address'),
                cell: ({ address, current }) => (
                  <Group gap="xs">
                    {address}
                    {current && <Tag tone="blue">{t('accounts.sessions.current')}</Tag>}
                  </Group>
                ),
              },
              {
                label: t('accounts.sessions.opened'),
                cell: ({ createdAt }) => <Day value={createdAt} short time />,
              },
              {
                label: t('accounts.lastUsed'),
                cell: ({ lastSeenAt }) => <Day value={lastSeenAt} short time />,
              },
              {
                label: t('accounts.actions'),
                header: null,
                align: 'right',
                cell: ({ id, current }) =>
                  !current && (
                    <Button variant="default" size="xs" onClick={() => endOne.mutate(id)}>
                      {t('accounts.sessions.end')}
                    </Button>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
