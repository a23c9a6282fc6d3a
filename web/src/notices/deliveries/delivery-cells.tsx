import { Text } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconClock, IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { Tag } from '../../components/tag';

export type Delivery = Schemas['DeliveryDto'];

const LOOKS = {
  delivered: { tone: 'green', icon: IconCheck },
  failed: { tone: 'red', icon: IconAlertTriangle },
  retrying: { tone: 'yellow', icon: IconRefresh },
  queued: { tone: 'gray', icon: IconClock },
} as const;

export function DeliveryState({ status, lastError }: Delivery): ReactNode {
  const { t } = useTranslation();
  const state =
    status === 'delivered' || status === 'failed' ? status : lastError ? 'retrying' : 'queued';
  return <Tag {...LOOKS[state]}>{t(`notices.state.${state}`)}</Tag>;
}

export function Detail({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="xs" c="dimmed" mt={2} style={{ overflowWrap: 'anywhere' }}>
      {children}
    </Text>
  );
}

export function Receiver({ to, lastError }: Delivery): ReactNode {
  return (
    <>
      <span style={{ overflowWrap: 'anywhere' }}>{to}</span>
      {lastError && <Detail>{lastError}</Detail>}
    </>
  );
}
