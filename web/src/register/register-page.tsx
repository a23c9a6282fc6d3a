import { Button, Stack } from '@mantine/core';
import { IconSearchOff, IconStack2 } from '@tabler/icons-react';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useIsStaff } from '../api/session';
import { LoadMore } from '../components/load-more';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded, LoadingState } from '../components/states';
import { load } from '../features/definition';
import { Slot } from '../features/slot';
import { type Filters, useCounts, useRequests } from '../requests/parts/request';
import { BatchPanel } from './batch-panel';
import { SelectionBar } from './bulk/selection-bar';
import { useSelection } from './bulk/use-selection';
import { FilterBar } from './filter-bar';
import { useFilters } from './filters';
import { RegisterTable } from './register-table';
import { StatusFilter } from './status-filter';
import { ViewControls } from './view-controls';

const RegisterMap = load(() => import('./register-map'), 'RegisterMap');

export function RegisterPage(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const state = useFilters();
  // The server checks what the address holds, and names what is wrong with it.
  const filters = state.filters as Filters;
  const pages = useRequests(filters);
  const { data: counts } = useCounts({ ...filters, status: undefined });
  const statuses = state.filters.status?.split(',');
  const total = Object.entries(counts?.byStatus ?? {})
    .filter(([status]) => statuses?.includes(status) ?? true)
    .reduce((sum, [, count]) => sum + count, 0);
  const selection = useSelection(filters);
  const listed = pages.data ?? [];

  return (
    <>
      <PageHeader title={t('register.title')}>
        {isStaff && (
          <Button
            component={Link}
            to="/batches"
            variant="default"
            leftSection={<IconStack2 size={16} aria-hidden />}
          >
            {t('register.batches.title')}
          </Button>
        )}
        <Slot name="register.buttons" props={{ filters: state.filters }} />
      </PageHeader>
      <Stack>
        {isStaff && filters.batch && (
          <BatchPanel batchId={filters.batch} filters={filters} total={counts && total} />
        )}
        <Panel>
          <FilterBar state={state} listedOperators={listed.map(({ operator }) => operator ?? '')} />
          <StatusFilter state={state} counts={counts} />
        </Panel>
        <Panel
          title={
            <span aria-live="polite">
              {counts ? t('register.count', { count: total }) : t('register.title')}
            </span>
          }
          description={pages.hasNextPage && t('register.listed', { count: listed.length })}
          actions={listed.length > 0 && <ViewControls state={state} />}
          flush
        >
          <Loaded query={pages}>
            {(requests) =>
              requests.length === 0 ? (
                <EmptyState
                  icon={IconSearchOff}
                  title={state.isFiltered ? t('register.noMatch') : t('register.empty')}
                >
                  {state.isFiltered ? t('register.noMatchText') : t('register.emptyText')}
                </EmptyState>
              ) : (
                <div aria-busy={pages.isPlaceholderData}>
                  <Suspense fallback={<LoadingState />}>
                    {state.showsMap && (
                      <RegisterMap filters={filters} onSite={(site) => state.change({ site })} />
                    )}
                  </Suspense>
                  <RegisterTable requests={requests} selection={isStaff ? selection : undefined} />
                  <LoadMore pages={pages} />
                </div>
              )
            }
          </Loaded>
          <SelectionBar selection={selection} filters={filters} total={total} />
        </Panel>
      </Stack>
    </>
  );
}
