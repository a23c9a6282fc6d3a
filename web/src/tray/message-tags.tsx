import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Tag } from '../components/tag';
import type { Message } from './queries';

const TONES = { waiting: 'orange', recorded: 'green', dismissed: 'gray' } as const;

export function MessageTags({ message }: { message: Message }): ReactNode {
  const { t } = useTranslation();
  const { status, kind, warning, isHolding } = message;
  return (
    <Group gap={4}>
      <Tag tone={TONES[status]}>{t(`tray.statuses.${status}`)}</Tag>
      {isHolding && <Tag tone="red">{t('tray.isHolding')}</Tag>}
      {kind !== 'ordinary' && <Tag>{t(`tray.kinds.${kind}`)}</Tag>}
      {warning && <Tag tone="red">{t('tray.toCheck')}</Tag>}
    </Group>
  );
}
