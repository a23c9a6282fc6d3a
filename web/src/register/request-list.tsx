import { IconSearchOff } from '@tabler/icons-react';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff, useMe } from '../api/session';
import { LoadMore } from '../components/load-more';
import { Panel } from '../components/panel';
import { EmptyState, Loaded, LoadingState } from '../components/states';
import { load } from '../features/definition';
import { type Filters, useCounts } from '../requests/parts/request';
import { BulkBar } from './bulk/bulk-bar';
import { FilterPanel } from './filter-panel';
import type { FilterState } from './filters';
import { RegisterTable } from './register-table';
import { requestsOf } from './sites';
import { useList } from './use-list';
import { ViewControls } from './view-controls';

const RegisterMap = load(() => import('./register-map'), 'RegisterMap');

/** The filters, the map, the sites and the acts on many requests: of the register, or of one batch. */
export function RequestList({
  title,
  state,
  batch,
  children,
}: {
  /** What a request's page calls this list in its link back. */
  title: string;
  state: FilterState;
  batch?: { id: string; operators: string[] };
  /** A further filter, shown before the search. */
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const { administration } = useMe();
  // The server checks what the address holds, and names what is wrong with it.
  const filters = { ...state.filters, ...(batch && { batch: batch.id }) } as Filters;
  const list = useList(title, filters);
  const { pages } = list;
  const counts = useCounts({ ...filters, status: undefined });
  const statuses = state.filters.status?.split(',');
  const total = Object.entries(counts.data?.byStatus ?? {})
    .filter(([status]) => statuses?.includes(status) ?? true)
    .reduce((sum, [, count]) => sum + count, 0);
  const listed = requestsOf(pages.data ?? []);
  const hasIncoming = isStaff && listed.some(({ affected }) => affected === administration);
  const isStale = pages.isPlaceholderData || counts.isPlaceholderData;
  const sitesShown = t(pages.hasNextPage ? 'register.listed' : 'sites.count', {
    count: pages.data?.length ?? 0,
  });

  return (
    <>
      <FilterPanel state={state} counts={counts.data} batch={batch}>
        {children}
      </FilterPanel>
      <Panel
        title={
          <span aria-live="polite">
            {counts.data ? t('register.count', { count: total }) : t('register.title')}
          </span>
        }
        description={listed.length > 0 && sitesShown}
        actions={
          (listed.length > 0 || pages.isError) && (
            <ViewControls state={state} hasIncoming={hasIncoming} />
          )
        }
        flush
      >
        <Loaded query={pages}>
          {(sites) =>
            sites.length === 0 ? (
              <EmptyState
                icon={IconSearchOff}
                title={state.isFiltered ? t('register.noMatch') : t('register.empty')}
              >
                {state.isFiltered ? t('register.noMatchText') : t('register.emptyText')}
              </EmptyState>
            ) : (
              <div aria-busy={isStale} onClick={() => list.leave(total)}>
                <Suspense fallback={<LoadingState />}>
                  {state.showsMap && (
                    <RegisterMap filters={filters} onSite={(site) => state.change({ site })} />
                  )}
                </Suspense>
                <RegisterTable sites={sites} list={list} isOfBatch={batch !== undefined} />
                <LoadMore pages={pages} />
              </div>
            )
          }
        </Loaded>
        <BulkBar
          filters={filters}
          total={total}
          listed={listed}
          selection={list.selection}
          whole={batch && (state.isFiltered ? 'shown' : 'batch')}
          isStale={isStale}
        />
      </Panel>
    </>
  );
}
