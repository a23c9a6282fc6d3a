import { Anchor, Stack, Text } from '@mantine/core';
import { IconAntennaOff } from '@tabler/icons-react';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'react-router';
import { api, call } from '../api/client';
import type { paths } from '../api/schema';
import { useToday } from '../api/session';
import { usePages } from '../api/use-pages';
import { LoadMore } from '../components/load-more';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded, LoadingState } from '../components/states';
import { ExportButton } from '../exports/export-button';
import { load } from '../features/definition';
import { registerAddress, useFilters } from '../register/filters';
import { ViewControls } from '../register/view-controls';
import { useCounts } from '../requests/parts/request';
import { AssignmentFilters } from './assignment-filters';
import { AssignmentsTable } from './assignments-table';
import { NeedsALook } from './needs-a-look';

type Query = NonNullable<paths['/api/v1/assignments']['get']['parameters']['query']>;

const NARROWING = ['q', 'direction', 'operator', 'site', 'service', 'sort'];

const RegisterMap = load(() => import('../register/register-map'), 'RegisterMap');

export function AssignmentsPage(): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const state = useFilters();
  const on = useSearchParams()[0].get('on') ?? today;
  const narrowing = Object.fromEntries(
    Object.entries(state.filters).filter(([name]) => NARROWING.includes(name)),
  );
  const query: Query = { ...narrowing, on };
  const inRegister = { ...narrowing, inForceOn: on };
  const pages = usePages(['assignments', query], async (cursor) => {
    const page = await call(
      api.GET('/api/v1/assignments/sites', { params: { query: { ...query, cursor } } }),
    );
    return {
      ...page,
      items: page.items.map(({ assignments: rows, ...found }) => ({ ...found, rows })),
    };
  });
  const counts = useCounts(inRegister);
  const isStale = pages.isPlaceholderData || counts.isPlaceholderData;
  const isPast = on < today;
  return (
    <>
      <PageHeader title={t('assignments.title')} description={t('assignments.text')}>
        <ExportButton of="assignments" filters={{ ...narrowing, on }} />
      </PageHeader>
      <Stack>
        {!isPast && <NeedsALook service="uncleared" />}
        {!isPast && <NeedsALook service="late" />}
        <AssignmentFilters state={state} on={on} />
        {isPast && <Note kind="warning">{t('assignments.past', { day: on })}</Note>}
        <Panel
          title={
            <span aria-live="polite">
              {counts.data && !isStale
                ? t('assignments.inForce', { count: counts.data.total, day: on })
                : t('assignments.title')}
            </span>
          }
          description={
            !!counts.data?.total && (
              <Anchor component={Link} to={registerAddress(inRegister)} inherit>
                {t('home.inRegister')}
              </Anchor>
            )
          }
          actions={<ViewControls state={state} />}
          flush
        >
          {/* The list of another day must never stand under this one's date. */}
          <Loaded query={{ ...pages, data: pages.isPlaceholderData ? undefined : pages.data }}>
            {(sites) =>
              sites.length === 0 ? (
                <EmptyState icon={IconAntennaOff} title={t('assignments.empty')} />
              ) : (
                <>
                  <Suspense fallback={<LoadingState />}>
                    {state.showsMap && (
                      <RegisterMap
                        filters={inRegister}
                        onSite={(id) => state.change({ site: id })}
                      />
                    )}
                  </Suspense>
                  {state.showsMap && isPast && (
                    <Text size="xs" c="dimmed" px="md" py={4}>
                      {t('assignments.pastMap')}
                    </Text>
                  )}
                  <AssignmentsTable sites={sites} />
                  <LoadMore pages={pages} />
                </>
              )
            }
          </Loaded>
        </Panel>
      </Stack>
    </>
  );
}
