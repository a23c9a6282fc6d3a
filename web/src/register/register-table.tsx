import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAdministrationName } from '../api/session';
import { Day } from '../components/day';
import { useConcernedColumn } from './concerned-column';
import { DueDay } from '../requests/parts/due-day';
import type { Request } from '../requests/parts/request';
import { Standing } from '../requests/parts/standing';
import { MarginBadge } from '../screening/margin-badge';
import type { Site } from '../sites/site';
import { Handlers, TriageMarks } from '../team/handling';
import { ofRequests, RequestsTable } from './requests-table';
import type { List } from './use-list';

/** A site has its worst margin, and none until all its requests are screened. */
function Margin({ requests }: { requests: Request[] }): ReactNode {
  const margins = requests.flatMap(({ marginDb }) => marginDb ?? []);
  return margins.length === requests.length && <MarginBadge marginDb={Math.min(...margins)} />;
}

export function RegisterTable({
  sites,
  list: { selection, folds },
  isOfBatch,
}: {
  sites: Site<Request>[];
  list: List;
  isOfBatch: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const lodged = (requests: Request[]): ReactNode => (
    <>
      <Day
        value={requests
          .map(({ lodgedOn }) => lodgedOn)
          .sort()
          .at(-1)!}
        short
      />
      <Text size="xs" c="dimmed">
        {nameOf(requests[0]!.requester)}
      </Text>
    </>
  );
  const margin = (requests: Request[]): ReactNode => (
    <>
      <Margin requests={requests} />
      <TriageMarks requests={requests} />
    </>
  );
  const hasHandlers = sites.some(({ rows }) => rows.some(({ handler }) => handler));
  const concerned = useConcernedColumn(sites);
  const columns = [
    !isOfBatch && ofRequests(t('register.lodged'), lodged),
    ofRequests(t('register.margin'), margin, { align: 'right' }),
    concerned,
    ofRequests(t('requests.status'), (requests) => <Standing requests={requests} />),
    ofRequests(t('requests.lastDay'), (requests) => <DueDay requests={requests} />),
    hasHandlers && ofRequests(t('team.handler'), (requests) => <Handlers requests={requests} />),
  ];
  return (
    <RequestsTable
      caption={t('register.title')}
      sites={sites}
      columns={columns.filter((column) => column !== false)}
      selection={selection}
      folds={folds}
    />
  );
}
