import { Button, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { SecretBox } from '../../components/secret-box';

export function CalendarPanel({ since }: { since: string | null }): ReactNode {
  const { t } = useTranslation();
  const [url, setUrl] = useState<string>();
  const [confirming, setConfirming] = useState(false);
  const issue = useAction(
    () => call(api.POST('/api/v1/me/calendar')),
    (feed) => setUrl(feed.url),
  );
  const revoke = useAction(
    () => call(api.DELETE('/api/v1/me/calendar')),
    () => {
      setUrl(undefined);
      setConfirming(false);
    },
  );
  return (
    <Panel title={t('notices.calendar.title')} description={t('notices.calendar.text')}>
      <Stack>
        {url && <Note>{t('notices.calendar.shownOnce')}</Note>}
        {url && <SecretBox value={url} />}
        {since && !url && <Text size="sm">{t('notices.calendar.since', { since })}</Text>}
        <ProblemAlert error={issue.error} />
        <Group>
          {since ? (
            <Button variant="default" onClick={() => setConfirming(true)}>
              {t('notices.calendar.revoke')}
            </Button>
          ) : (
            <Button loading={issue.isPending} onClick={() => issue.mutate()}>
              {t('notices.calendar.issue')}
            </Button>
          )}
        </Group>
      </Stack>
      {confirming && (
        <ConfirmDialog
          danger
          title={t('notices.calendar.revoke')}
          consequence={t('notices.calendar.revokeText')}
          confirmLabel={t('notices.calendar.revoke')}
          action={revoke}
          onConfirm={() => revoke.mutate()}
          onClose={() => setConfirming(false)}
        />
      )}
    </Panel>
  );
}
