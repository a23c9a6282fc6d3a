import { Anchor, Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useIsStaff } from '../api/session';
import { usePages } from '../api/use-pages';
import { DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { LoadMore } from '../components/load-more';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { HomeReports } from './home-reports';
import { StatusTag } from './report';
import { ReportsTable, useReports } from './reports-table';

function Tallies({ tallies }: Pick<Schemas['ReportSubmissionDto'], 'tallies'>): ReactNode {
  const { t } = useTranslation();
  return (
    <Stack gap={4}>
      {tallies.map(({ kind, status, count, returnReason }, index) => (
        <div key={index}>
          <Group gap={6}>
            {t(`reports.counts.${kind}`, { count })}
            <StatusTag status={status} />
          </Group>
          {returnReason && <p className="quotation user-text">{returnReason}</p>}
        </div>
      ))}
    </Stack>
  );
}

function Submissions(): ReactNode {
  const { t } = useTranslation();
  const pages = usePages(['reports', 'submissions'], (cursor) =>
    call(api.GET('/api/v1/reports/submissions', { params: { query: { cursor } } })),
  );
  return (
    <Panel title={t('reports.submissions')} flush>
      <Loaded query={pages}>
        {(submissions) =>
          submissions.length === 0 ? (
            <EmptyState title={t('reports.empty')} />
          ) : (
            <DataTable
              caption={t('reports.submissions')}
              rows={submissions}
              rowKey={({ submissionId }) => submissionId}
              columns={[
                {
                  label: t('reports.station'),
                  cell: ({ submissionId, name, stations }) => (
                    <Anchor
                      component={Link}
                      to={`/reports?submissionId=${submissionId}`}
                      inherit
                      className="user-text"
                    >
                      {stations === 1 ? name : t('drafts.andOthers', { name, count: stations - 1 })}
                    </Anchor>
                  ),
                },
                { label: t('drafts.operator'), cell: ({ operator }) => operator },
                {
                  label: t('reports.reportedOn'),
                  cell: ({ reportedAt }) => <Day value={reportedAt} short />,
                },
                { label: t('reports.outcome'), cell: (row) => <Tallies {...row} /> },
              ]}
            />
          )
        }
      </Loaded>
      <LoadMore pages={pages} />
    </Panel>
  );
}

function SubmissionPage({ submissionId }: { submissionId: string }): ReactNode {
  const { t } = useTranslation();
  const pages = useReports({ submissionId });
  return (
    <>
      <PageHeader
        title={t('reports.submission')}
        description={t('reports.noAct')}
        back={{ to: '/reports', label: t('reports.title') }}
      />
      <Panel flush>
        <Loaded query={pages}>
          {({ length }) =>
            length === 0 ? (
              <EmptyState title={t('reports.empty')} />
            ) : (
              <ReportsTable pages={pages} namesStations />
            )
          }
        </Loaded>
      </Panel>
    </>
  );
}

export function ReportsPage(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const submissionId = useSearchParams()[0].get('submissionId');
  if (submissionId) return <SubmissionPage key={submissionId} submissionId={submissionId} />;
  return (
    <>
      <PageHeader
        title={t('reports.title')}
        description={t(isStaff ? 'reports.forStaff' : 'reports.forOperator')}
      >
        {!isStaff && (
          <>
            <Button component={Link} to="/reports/file" variant="default">
              {t('reports.file.title')}
            </Button>
            <Button component={Link} to="/requests">
              {t('reports.choose')}
            </Button>
          </>
        )}
      </PageHeader>
      <Stack>
        <HomeReports />
        <Submissions />
      </Stack>
    </>
  );
}
