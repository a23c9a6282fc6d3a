import { Button, Stack } from '@mantine/core';
import { type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useMe, useToday } from '../../api/session';
import { Columns } from '../../components/columns';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import { load } from '../../features/definition';
import { EndingNote } from '../ending-note';
import { useAgreement } from '../use-agreement';
import { CodeGroupsPanel, LimitsPanel } from './annex-panels';
import { HistoryPanel } from './history-panel';
import { ProposeRevisionDialog } from './propose-revision-dialog';
import { RevisionEntry } from './revision-entry';
import { TermsFacts } from './terms-facts';

// Rarely opened, and it brings the calendar library with it.
const GiveNoticeDialog = load(() => import('./give-notice-dialog'), 'GiveNoticeDialog');

export function AgreementPage(): ReactNode {
  const { t } = useTranslation();
  const { role, administration } = useMe();
  const absent = useAbsentSide();
  const today = useToday();
  const query = useAgreement();
  const [dialog, setDialog] = useState<'revision' | 'notice'>();
  const close = (): void => setDialog(undefined);
  const endsOn = query.data?.endsOn;
  const mayAct = role === 'admin' && query.data && (!endsOn || today < endsOn);
  // Each side gives one notice at a time; the absent side's can be recorded besides one's own.
  const mayGiveNotice =
    absent ||
    !query.data?.withdrawals.some(
      ({ status, givenBy }) => status === 'running' && givenBy === administration,
    );
  const pending = query.data?.revisions.find(({ status }) => status === 'pending');
  return (
    <>
      <PageHeader title={t('agreement.title')} description={t('agreement.description')}>
        {mayAct && mayGiveNotice && (
          <Button variant="default" onClick={() => setDialog('notice')}>
            {t('agreement.notice.give')}
          </Button>
        )}
        {mayAct && !pending && (
          <Button onClick={() => setDialog('revision')}>{t('agreement.revision.propose')}</Button>
        )}
      </PageHeader>
      <Loaded query={query}>
        {(agreement) => (
          <Stack>
            <EndingNote />
            <Columns
              side={
                <>
                  <LimitsPanel limits={agreement.limits} />
                  <CodeGroupsPanel agreement={agreement} />
                </>
              }
            >
              {pending && (
                <Panel
                  title={t('agreement.revision.pendingTitle')}
                  description={t('agreement.revision.pendingHelp')}
                >
                  <RevisionEntry revision={pending} />
                </Panel>
              )}
              <Panel
                title={t('agreement.terms.title')}
                description={t('agreement.terms.since', { day: agreement.termsSince })}
              >
                <TermsFacts terms={agreement.terms} />
              </Panel>
              <HistoryPanel agreement={agreement} />
            </Columns>
            {dialog === 'revision' && (
              <ProposeRevisionDialog terms={agreement.terms} onClose={close} />
            )}
            <Suspense>{dialog === 'notice' && <GiveNoticeDialog onClose={close} />}</Suspense>
          </Stack>
        )}
      </Loaded>
    </>
  );
}
