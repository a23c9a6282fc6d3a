import { SegmentedControl, Text } from '@mantine/core';
import { IconStack2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { useAdministrationName } from '../api/session';
import { usePages } from '../api/use-pages';
import { Day } from '../components/day';
import { LoadMore } from '../components/load-more';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { type Filters, OPEN_STATUSES } from '../requests/parts/request';
import { type Batch, BatchTable, readBatches } from './batch-table';

const VIEWS: Record<string, Filters> = {
  all: {},
  open: { status: OPEN_STATUSES, sort: 'due' },
  mine: { handler: 'me' },
};

export function BatchesPage(): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const [search, setSearch] = useSearchParams();
  const view = Object.keys(VIEWS).find((name) => name === search.get('view')) ?? 'all';
  const filters = VIEWS[view]!;
  const pages = usePages(['batches', view], (cursor) =>
    readBatches({ ...filters, cursor, limit: 20 }),
  );
  const recorded = ({ recordedAt, requester }: Batch): ReactNode => (
    <>
      <Day value={recordedAt} short />
      <Text size="xs" c="dimmed">
        {nameOf(requester)}
      </Text>
    </>
  );
  const title = t('batches.title');
  return (
    <>
      <PageHeader title={title} description={t('batches.text')}>
        <SegmentedControl
          aria-label={t('batches.views.label')}
          data={Object.keys(VIEWS).map((value) => ({ value, label: t(`batches.views.${value}`) }))}
          value={view}
          onChange={(chosen) => setSearch({ view: chosen }, { replace: true })}
        />
      </PageHeader>
      <Panel flush>
        <Loaded query={pages}>
          {(batches) =>
            batches.length === 0 ? (
              <EmptyState
                icon={IconStack2}
                title={view === 'all' ? t('batches.empty') : t('batches.noMatch')}
              />
            ) : (
              <BatchTable
                caption={title}
                batches={batches}
                filters={filters}
                columns={[{ label: t('batches.recorded'), cell: recorded }]}
              />
            )
          }
        </Loaded>
        <LoadMore pages={pages} />
      </Panel>
    </>
  );
}
