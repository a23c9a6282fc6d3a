import { Divider, Stack, Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Panel } from '../../components/panel';
import type { Agreement } from '../use-agreement';
import { NoticeEntry } from './notice-entry';
import { RevisionEntry } from './revision-entry';
import { TermsFacts } from './terms-facts';

/** Every notice and revision, by the day of its effect, down to the terms as signed. */
export function HistoryPanel({ agreement }: { agreement: Agreement }): ReactNode {
  const { t } = useTranslation();
  const entries = [
    ...agreement.withdrawals.map((notice) => ({
      id: notice.id,
      day: notice.endsOn,
      content: <NoticeEntry notice={notice} />,
    })),
    ...agreement.revisions
      .filter(({ status }) => status !== 'pending')
      .map((revision) => ({
        id: revision.id,
        day: revision.effectiveFrom,
        content: <RevisionEntry revision={revision} />,
      })),
  ].sort((a, b) => b.day.localeCompare(a.day));
  return (
    <Panel title={t('agreement.history')}>
      <Stack>
        {entries.map(({ id, content }) => (
          <Fragment key={id}>
            {content}
            <Divider />
          </Fragment>
        ))}
        <Stack gap="xs">
          <Title order={3}>{t('agreement.signed', { day: agreement.signedOn })}</Title>
          <TermsFacts terms={agreement.signedTerms} />
        </Stack>
      </Stack>
    </Panel>
  );
}
