import { Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { Loaded } from '../../components/states';
import { toast } from '../../components/toast';
import { CalendarPanel } from './calendar-panel';
import { type NoticeSettings, useNoticeSettings } from './use-notice-settings';

function MailPanel({ mail, digest }: NoticeSettings): ReactNode {
  const { t } = useTranslation();
  const { email } = useMe();
  const change = useAction(
    (chosen: boolean) => call(api.PUT('/api/v1/me/notices', { body: { digest: chosen } })),
    () => toast(t('common.saved')),
  );
  if (mail === 'off') {
    return (
      <Panel title={t('notices.mail.title')}>
        <Note kind="warning" title={t('notices.mail.off')}>
          {t('notices.mail.offText')}
        </Note>
      </Panel>
    );
  }
  return (
    <Panel title={t('notices.mail.title')} description={t('notices.mail.text', { email })}>
      <Stack>
        {mail === 'failing' && <Note kind="warning">{t('notices.mail.failing')}</Note>}
        <Radio.Group
          label={t('notices.mail.when')}
          value={String(change.isPending ? change.variables : digest)}
          onChange={(value) => change.mutate(value === 'true')}
        >
          <Stack gap="sm" mt="xs">
            <Radio
              value="false"
              label={t('notices.mail.atOnce')}
              description={t('notices.mail.atOnceText')}
            />
            <Radio
              value="true"
              label={t('notices.mail.digest')}
              description={t('notices.mail.digestText')}
            />
          </Stack>
        </Radio.Group>
        <ProblemAlert error={change.error} />
      </Stack>
    </Panel>
  );
}

export function NoticesTab(): ReactNode {
  return (
    <Loaded query={useNoticeSettings()}>
      {(settings) => (
        <Stack>
          <MailPanel {...settings} />
          <CalendarPanel since={settings.calendarFeedSince} />
        </Stack>
      )}
    </Loaded>
  );
}
