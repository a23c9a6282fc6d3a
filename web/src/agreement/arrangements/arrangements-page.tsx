import { Anchor, Button } from '@mantine/core';
import { IconArrowsExchange } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useIsStaff } from '../../api/session';
import { type Column, DataTable } from '../../components/data-table';
import { LoadMore } from '../../components/load-more';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { ArrangementStatus, writeBand, writeDates } from './arrangement-parts';
import { RegisterArrangementDialog } from './register-arrangement-dialog';
import { type Arrangement, useArrangements } from './use-arrangements';

export function ArrangementsPage(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const pages = useArrangements();
  const [registering, setRegistering] = useState(false);
  const title = t('agreement.arrangements.title');
  const columns: Column<Arrangement>[] = [
    {
      label: t('agreement.arrangements.name'),
      cell: (row) => (
        <Anchor component={Link} to={`/arrangements/${row.id}`} inherit className="user-text">
          {row.title}
        </Anchor>
      ),
    },
    { label: t('agreement.arrangements.operator.FR'), cell: (row) => row.frenchOperator },
    { label: t('agreement.arrangements.operator.ES'), cell: (row) => row.spanishOperator },
    { label: t('agreement.arrangements.band'), cell: writeBand },
    { label: t('agreement.arrangements.dates'), cell: (row) => writeDates(row, t) },
    {
      label: t('agreement.arrangements.status'),
      cell: (row) => <ArrangementStatus status={row.status} />,
    },
  ];
  return (
    <>
      <PageHeader title={title} description={t('agreement.arrangements.description')}>
        {isStaff && (
          <Button onClick={() => setRegistering(true)}>
            {t('agreement.arrangements.register')}
          </Button>
        )}
      </PageHeader>
      <Panel flush>
        <Loaded query={pages}>
          {(rows) =>
            rows.length > 0 ? (
              <DataTable caption={title} columns={columns} rows={rows} rowKey={({ id }) => id} />
            ) : (
              <EmptyState icon={IconArrowsExchange} title={t('agreement.arrangements.none')}>
                {t('agreement.arrangements.noneHelp')}
              </EmptyState>
            )
          }
        </Loaded>
        <LoadMore pages={pages} />
      </Panel>
      {registering && <RegisterArrangementDialog onClose={() => setRegistering(false)} />}
    </>
  );
}
