import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { Panel } from '../../components/panel';
import type { SlotProps } from '../../features/slots';
import { type Delivery, DeliveryState, Detail, Receiver } from './delivery-cells';

export function MailsPanel({ request: { id } }: SlotProps['request.main']): ReactNode {
  const { t, i18n } = useTranslation();
  const nameOf = useAdministrationName();
  const { data } = useQuery({
    queryKey: ['mails', id, i18n.language],
    queryFn: () => call(api.GET('/api/v1/requests/{id}/mails', { params: { path: { id } } })),
  });
  if (!data?.items.length) return null;
  const columns: Column<Delivery>[] = [
    {
      label: t('notices.failures.what'),
      cell: ({ title, finishedAt, queuedAt }) => (
        <>
          {title}
          <Detail>
            <Day value={finishedAt ?? queuedAt} time short />
          </Detail>
        </>
      ),
    },
    {
      label: t('notices.failures.to'),
      width: '40%',
      cell: (mail) => (
        <Receiver
          {...mail}
          to={mail.to ?? t('notices.mails.staffOf', { name: nameOf(mail.administration) })}
        />
      ),
    },
    { label: t('notices.failures.state'), width: 140, cell: (mail) => <DeliveryState {...mail} /> },
  ];
  return (
    <Panel flush title={t('notices.mails.title')} description={t('notices.mails.text')}>
      <DataTable
        caption={t('notices.mails.title')}
        columns={columns}
        rows={data.items}
        rowKey={(mail) => data.items.indexOf(mail)}
      />
    </Panel>
  );
}
