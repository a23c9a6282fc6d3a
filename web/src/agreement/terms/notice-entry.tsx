import { Button, Group, Stack, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { Tag } from '../../components/tag';
import { ActList } from '../act-list';
import { RetractNoticeDialog } from './retract-notice-dialog';

const TONES = { running: 'orange', 'run-out': 'red', retracted: 'gray' } as const;

export function NoticeEntry({ notice }: { notice: Schemas['WithdrawalNoticeDto'] }): ReactNode {
  const { t } = useTranslation();
  const name = useAdministrationName()(notice.givenBy);
  const [retracting, setRetracting] = useState(false);
  return (
    <Stack gap="xs" align="flex-start">
      <Group gap="4px 12px">
        <Title order={3}>{t('agreement.notice.heading', { name, day: notice.endsOn })}</Title>
        <Tag tone={TONES[notice.status]}>{t(`agreement.notice.status.${notice.status}`)}</Tag>
      </Group>
      {notice.acts.length > 0 && <ActList acts={notice.acts} />}
      {notice.actions.includes('retract') && (
        <Button variant="default" className="no-print" onClick={() => setRetracting(true)}>
          {t('agreement.notice.retract')}
        </Button>
      )}
      {retracting && <RetractNoticeDialog notice={notice} onClose={() => setRetracting(false)} />}
    </Stack>
  );
}
