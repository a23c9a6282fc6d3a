import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { Day } from '../../components/day';
import { Panel } from '../../components/panel';
import type { SlotProps } from '../../features/slots';
import { DeliveryState } from './delivery-state';

export function MailsPanel({ request: { id } }: SlotProps['request.side']): ReactNode {
  const { t, i18n } = useTranslation();
  const { data } = useQuery({
    queryKey: ['mails', id, i18n.language],
    queryFn: () => call(api.GET('/api/v1/requests/{id}/mails', { params: { path: { id } } })),
  });
  if (!data?.items.length) return null;
  return (
    <Panel title={t('notices.mails.title')} description={t('notices.mails.text')}>
      <Stack
        component="ul"
        gap="sm"
        m={0}
        p={0}
        style={{ listStyle: 'none', overflowWrap: 'anywhere' }}
      >
        {data.items.map((mail) => (
          <li key={`${mail.id} ${mail.title}`}>
            <Group justify="space-between" align="flex-start" gap="xs" wrap="nowrap">
              <Text size="sm" flex={1}>
                {mail.title}
              </Text>
              <DeliveryState {...mail} />
            </Group>
            <Text size="xs" c="dimmed">
              {mail.to} · <Day value={mail.finishedAt ?? mail.queuedAt} time short />
            </Text>
            {mail.lastError && (
              <Text size="xs" c="red.8">
                {mail.lastError}
              </Text>
            )}
          </li>
        ))}
      </Stack>
    </Panel>
  );
}
