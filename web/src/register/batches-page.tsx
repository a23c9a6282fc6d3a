import { Anchor } from '@mantine/core';
import { IconStack2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useAdministrationName } from '../api/session';
import { usePages } from '../api/use-pages';
import { type Column, DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { LoadMore } from '../components/load-more';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { writeNumber } from '../i18n/numbers';
import { registerAddress } from './filters';

export function BatchesPage(): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const pages = usePages(['batches'], (cursor) =>
    call(api.GET('/api/v1/batches', { params: { query: { cursor } } })),
  );
  const columns: Column<Schemas['BatchDto']>[] = [
    {
      label: t('requests.batch'),
      cell: ({ id, name }) => (
        <Anchor
          component={Link}
          to={registerAddress({ batch: id })}
          size="sm"
          fw={600}
          underline="hover"
          className="user-text"
        >
          {name}
        </Anchor>
      ),
    },
    { label: t('requests.requester'), cell: ({ requester }) => nameOf(requester) },
    { label: t('register.batches.recorded'), cell: ({ recordedAt }) => <Day value={recordedAt} /> },
    { label: t('register.batches.size'), align: 'right', cell: ({ size }) => writeNumber(size) },
  ];
  const title = t('register.batches.title');
  return (
    <>
      <PageHeader
        title={title}
        description={t('register.batches.text')}
        back={{ to: '/requests', label: t('register.title') }}
      />
      <Panel flush>
        <Loaded query={pages}>
          {(batches) =>
            batches.length === 0 ? (
              <EmptyState icon={IconStack2} title={t('register.batches.empty')} />
            ) : (
              <DataTable caption={title} columns={columns} rows={batches} rowKey={({ id }) => id} />
            )
          }
        </Loaded>
        <LoadMore pages={pages} />
      </Panel>
    </>
  );
}
