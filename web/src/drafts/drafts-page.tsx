import { Anchor, Button, Chip, Group, Stack, Text } from '@mantine/core';
import { IconFilePencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'react-router';
import { useAdministrationName, useIsStaff, useMe } from '../api/session';
import { LoadMore } from '../components/load-more';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { DraftsTable } from './drafts-table';
import { useDraftSummary } from './queries';
import { StepButtons } from './step-buttons';
import { useDrafts } from './use-drafts';

const VIEWS = ['all', 'submitted', 'returned', 'lodged', 'withdrawn'] as const;

/** Takes one step on a whole file, however many pages it fills. */
function SubmissionPanel({ submissionId }: { submissionId: string }): ReactNode {
  const { t } = useTranslation();
  const waiting = useDraftSummary().data?.submissions.find(
    (one) => one.submissionId === submissionId,
  );
  return (
    <Panel>
      <Group justify="space-between" gap="xs">
        <div>
          {waiting
            ? t('drafts.submission', { count: waiting.count, operator: waiting.operator })
            : t('drafts.oneSubmission')}{' '}
          <Anchor component={Link} to="/drafts" inherit>
            {t('drafts.showAll')}
          </Anchor>
        </div>
        {waiting && (
          <Group gap="xs">
            <StepButtons
              selection={{
                drafts: { submissionId },
                count: waiting.count,
                asOf: waiting.submittedAt,
                names: [waiting.operator],
              }}
              whole
            />
          </Group>
        )}
      </Group>
    </Panel>
  );
}

export function DraftsPage(): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const isStaff = useIsStaff();
  const name = useAdministrationName()(me.administration);
  const audience = isStaff ? 'forStaff' : 'forOperator';
  const [search, setSearch] = useSearchParams();
  const submissionId = search.get('submissionId') ?? undefined;
  const usual = !isStaff || submissionId ? 'all' : 'submitted';
  const view = VIEWS.find((known) => known === search.get('status')) ?? usual;
  const pages = useDrafts({ status: view === 'all' ? undefined : [view], submissionId });
  return (
    <>
      <PageHeader
        title={t('drafts.title')}
        description={t(`drafts.${audience}.description`, { name })}
      >
        {!isStaff && (
          <>
            <Button component={Link} to="/import" variant="default">
              {t('drafts.submitFile')}
            </Button>
            <Button component={Link} to="/drafts/new">
              {t('drafts.submitStation')}
            </Button>
          </>
        )}
      </PageHeader>
      <Stack>
        {submissionId && <SubmissionPanel submissionId={submissionId} />}
        <Chip.Group
          value={view}
          onChange={(status) => setSearch({ ...Object.fromEntries(search), status })}
          multiple={false}
        >
          <Group gap={6} role="radiogroup" aria-label={t('drafts.status')} className="no-print">
            {VIEWS.map((value) => (
              <Chip key={value} value={value} name="status" variant="outline">
                {t(`drafts.views.${value}`)}
              </Chip>
            ))}
          </Group>
        </Chip.Group>
        <Panel flush>
          <Loaded query={pages}>
            {(drafts) =>
              drafts.length > 0 ? (
                <DraftsTable drafts={drafts} />
              ) : (
                <EmptyState icon={IconFilePencil} title={t('drafts.none')}>
                  {view === usual && t(`drafts.${audience}.none`)}
                </EmptyState>
              )
            }
          </Loaded>
          {pages.hasNextPage && (
            <Text size="sm" c="dimmed" px="md" py="xs">
              {t('drafts.partial', { shown: pages.data?.length })}
            </Text>
          )}
          <LoadMore pages={pages} />
        </Panel>
      </Stack>
    </>
  );
}
