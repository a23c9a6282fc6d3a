import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../api/client';
import { type Pages, usePages } from '../api/use-pages';
import { type Column, DataTable } from '../components/data-table';
import { LoadMore } from '../components/load-more';
import { writeDay } from '../i18n/days';
import { type Report, StatusTag } from './report';
import { useSteps } from './use-steps';

export function useReports(query: { submissionId: string } | { request: string }): Pages<Report> {
  return usePages(['reports', query], (cursor) =>
    call(api.GET('/api/v1/reports', { params: { query: { ...query, cursor } } })),
  );
}

function Signed({ by, at }: { by: string | null; at: string | null }): ReactNode {
  if (!by || !at) return null;
  return (
    <Text size="xs" c="dimmed" className="user-text">
      {by} · {writeDay(at)}
    </Text>
  );
}

/** Reports one by one, with what became of each. */
export function ReportsTable({
  pages,
  namesStations,
}: {
  pages: Pages<Report>;
  namesStations?: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const { buttons, dialog } = useSteps();
  const said = ({ kind, date }: Report): string => t(`reports.said.${kind}`, { date });
  const station: Column<Report> = {
    label: t('reports.station'),
    cell: ({ request, subject }) => (
      <Anchor component={Link} to={`/requests/${request}`} inherit className="user-text">
        {subject.stationName} · {request}
      </Anchor>
    ),
  };
  const columns: Column<Report>[] = [
    {
      label: t('reports.kind'),
      cell: (report) => (
        <>
          {said(report)}
          <Signed by={report.reportedBy} at={report.reportedAt} />
        </>
      ),
    },
    {
      label: t('reports.outcome'),
      cell: ({ status, decidedBy, decidedAt, returnReason }) => (
        <>
          <StatusTag status={status} />
          <Signed by={decidedBy} at={decidedAt} />
          {returnReason && <p className="quotation user-text">{returnReason}</p>}
        </>
      ),
    },
    {
      label: t('reports.stepsColumn'),
      header: null,
      cell: (report) => buttons([report], `${report.subject.stationName} · ${said(report)}`),
    },
  ];
  return (
    <>
      <DataTable
        caption={t('reports.title')}
        rows={pages.data ?? []}
        rowKey={({ id }) => id}
        columns={namesStations ? [station, ...columns] : columns}
      />
      <LoadMore pages={pages} />
      {dialog}
    </>
  );
}
