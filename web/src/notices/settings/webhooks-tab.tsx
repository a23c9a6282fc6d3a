import { Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconWebhook } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { Panel } from '../../components/panel';
import { SecretDialog } from '../../components/secret-dialog';
import { EmptyState, Loaded } from '../../components/states';
import { Tag } from '../../components/tag';
import { toast } from '../../components/toast';
import { problemText } from '../../i18n/problems';
import { useNoticeSettings } from './use-notice-settings';
import { AddDialog, RemoveDialog, RenewDialog, type Webhook } from './webhook-dialogs';

type Open =
  | { dialog: 'add' }
  | { dialog: 'renew' | 'remove'; webhook: Webhook }
  | { dialog: 'secret'; secret: string };

function Actions({
  webhook,
  onOpen,
}: {
  webhook: Webhook;
  onOpen: (open: Open) => void;
}): ReactNode {
  const { t } = useTranslation();
  const params = { path: { id: webhook.id } };
  const test = useAction(
    () => call(api.POST('/api/v1/webhooks/{id}/test', { params })),
    () => toast(t('notices.webhooks.tested')),
  );
  const sendTest = (): void =>
    test.mutate(undefined, { onError: (error) => toast(problemText(error), 'danger') });
  return (
    <Group gap={6} justify="flex-end">
      <Button variant="default" size="xs" loading={test.isPending} onClick={sendTest}>
        {t('notices.webhooks.test')}
      </Button>
      <Button variant="default" size="xs" onClick={() => onOpen({ dialog: 'renew', webhook })}>
        {t('notices.webhooks.renew')}
      </Button>
      <Button variant="default" size="xs" onClick={() => onOpen({ dialog: 'remove', webhook })}>
        {t('common.remove')}
      </Button>
    </Group>
  );
}

export function WebhooksTab(): ReactNode {
  const { t } = useTranslation();
  const [open, setOpen] = useState<Open>();
  const off = useNoticeSettings().data?.webhooks === false;
  const webhooks = useQuery({
    queryKey: ['webhooks'],
    queryFn: async () => (await call(api.GET('/api/v1/webhooks'))).items,
  });
  const onClose = (): void => setOpen(undefined);
  const onSecret = ({ secret }: { secret: string }): void => setOpen({ dialog: 'secret', secret });
  const columns: Column<Webhook>[] = [
    {
      label: t('notices.webhooks.address'),
      cell: ({ url, operator }) => (
        <div style={{ overflowWrap: 'anywhere' }}>
          {url}
          {operator && (
            <Text size="xs" c="dimmed">
              {operator}
            </Text>
          )}
        </div>
      ),
    },
    {
      label: t('notices.webhooks.lastCall'),
      cell: ({ failing, stopped, secretLost, lastDeliveredAt }) => {
        if (failing || secretLost) {
          const fault = secretLost ? 'secretLost' : stopped ? 'stopped' : 'failing';
          return (
            <Tag tone="red" icon={IconAlertTriangle}>
              {t(`notices.webhooks.${fault}`)}
            </Tag>
          );
        }
        return lastDeliveredAt ? (
          <Day value={lastDeliveredAt} time short />
        ) : (
          t('notices.webhooks.noCall')
        );
      },
    },
    {
      label: t('notices.actions'),
      header: null,
      align: 'right',
      cell: (webhook) => <Actions webhook={webhook} onOpen={setOpen} />,
    },
  ];
  return (
    <Panel
      flush
      title={t('notices.webhooks.title')}
      description={t('notices.webhooks.text')}
      actions={
        !off && (
          <Button onClick={() => setOpen({ dialog: 'add' })}>{t('notices.webhooks.add')}</Button>
        )
      }
    >
      <Loaded query={webhooks}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState
              icon={IconWebhook}
              title={t(off ? 'notices.webhooks.off' : 'notices.webhooks.none')}
            >
              {off && t('notices.webhooks.offText')}
            </EmptyState>
          ) : (
            <DataTable
              caption={t('notices.webhooks.title')}
              columns={columns}
              rows={rows}
              rowKey={({ id }) => id}
            />
          )
        }
      </Loaded>
      {open?.dialog === 'add' && <AddDialog onSecret={onSecret} onClose={onClose} />}
      {open?.dialog === 'renew' && (
        <RenewDialog webhook={open.webhook} onSecret={onSecret} onClose={onClose} />
      )}
      {open?.dialog === 'remove' && <RemoveDialog webhook={open.webhook} onClose={onClose} />}
      {open?.dialog === 'secret' && (
        <SecretDialog
          title={t('notices.webhooks.secret')}
          text={t('notices.webhooks.secretText')}
          value={open.secret}
          onClose={onClose}
        />
      )}
    </Panel>
  );
}
