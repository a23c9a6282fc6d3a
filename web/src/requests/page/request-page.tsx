import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { isRefusal } from '../../api/problem';
import { Columns } from '../../components/columns';
import { PageHeader } from '../../components/page-header';
import { Loaded } from '../../components/states';
import { Slot } from '../../features/slot';
import { NotFoundPage } from '../../shell/not-found-page';
import { History } from '../history/history';
import { RequestBadge } from '../parts/clearance';
import { OnBehalfMark } from '../parts/on-behalf-mark';
import { type Request, useRequest } from '../parts/request';
import { Timeline } from '../timeline/timeline';
import { MoreMenu } from './more-menu';
import { ParticularsPanel } from './particulars-panel';
import { QuestionsPanel } from './questions-panel';
import { RequestNotes } from './request-notes';
import { StandingPanel } from './standing-panel';
import { StationPanels } from './station-panels';

function RequestView({ request }: { request: Request }): ReactNode {
  const side = (
    <>
      <StationPanels request={request} />
      <ParticularsPanel request={request} />
      <Slot name="request.side" props={{ request }} />
    </>
  );
  return (
    <>
      <div className="request-steps no-print">
        <Slot name="request.steps" props={{ request }} />
      </div>
      <PageHeader
        title={request.station.name}
        badge={<RequestBadge request={request} />}
        description={
          <>
            {[...new Set([request.reference, request.theirReference, request.operator])]
              .filter(Boolean)
              .join(' · ')}
            {request.recordedOnBehalf && <OnBehalfMark />}
          </>
        }
      >
        <Slot name="request.buttons" props={{ request }} />
        <MoreMenu request={request} />
      </PageHeader>
      <Stack>
        <RequestNotes request={request} />
        <Slot name="request.alerts" props={{ request }} />
        <StandingPanel request={request} />
        <Columns side={side}>
          <Timeline request={request} />
          <QuestionsPanel request={request} />
          <Slot name="request.main" props={{ request }} />
          <History request={request} />
        </Columns>
      </Stack>
    </>
  );
}

export function RequestPage(): ReactNode {
  const query = useRequest(useParams().id!);
  if (isRefusal(query.error) && query.error.status === 404) return <NotFoundPage />;
  return <Loaded query={query}>{(request) => <RequestView request={request} />}</Loaded>;
}
