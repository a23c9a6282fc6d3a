import { Anchor, Button } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { usePages } from '../../api/use-pages';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { toast } from '../../components/toast';
import { writeInstant } from '../../i18n/days';
import { problemText } from '../../i18n/problems';
import { type Delivery, DeliveryState, Detail, Receiver } from './delivery-cells';

export function FailuresTab(): ReactNode {
  const { t, i18n } = useTranslation();
  const pages = usePages(['failures', i18n.language], (cursor) =>
    call(api.GET('/api/v1/deliveries/failures', { params: { query: { cursor } } })),
  );
  const action = useAction(
    (id: string | null) =>
      call(
        id
          ? api.POST('/api/v1/deliveries/{id}/resend', { params: { path: { id } } })
          : api.POST('/api/v1/deliveries/resend'),
      ),
    ({ queued }) => {
      toast(t('notices.failures.queued', { count: queued }));
      // By then the attempt has usually been made.
      setTimeout(() => void pages.refetch(), 2500);
    },
  );
  const resend = (id: string | null): void =>
    action.mutate(id, { onError: (error) => toast(problemText(error), 'danger') });
  const columns: Column<Delivery>[] = [
    {
      label: t('notices.failures.what'),
      cell: ({ title, reference, notices, queuedAt }) => (
        <>
          {title}
          <Detail>
            {reference && (
              <Anchor inherit component={Link} to={`/requests/${reference}`}>
                {reference}
              </Anchor>
            )}
            {notices > 1 && ` ${t('notices.failures.more', { count: notices - 1 })}`}
            {(reference || notices > 1) && ' · '}
            <Day value={queuedAt} time short />
          </Detail>
        </>
      ),
    },
    {
      label: t('notices.failures.to'),
      cell: (delivery) => <Receiver {...delivery} />,
    },
    {
      label: t('notices.failures.state'),
      width: 180,
      cell: (delivery) => (
        <>
          <DeliveryState {...delivery} />
          {delivery.nextAttemptAt && (
            <Detail>
              {t('notices.failures.next', { at: writeInstant(delivery.nextAttemptAt, 'short') })}
            </Detail>
          )}
        </>
      ),
    },
    {
      label: t('notices.actions'),
      header: null,
      align: 'right',
      cell: ({ id }) => (
        <Button variant="default" size="xs" onClick={() => resend(id)}>
          {t('notices.failures.resend')}
        </Button>
      ),
    },
  ];
  return (
    <Panel
      flush
      title={t('notices.failures.title')}
      description={t('notices.failures.text')}
      actions={
        Boolean(pages.data?.length) && (
          <Button onClick={() => resend(null)}>{t('notices.failures.resendAll')}</Button>
        )
      }
    >
      <Loaded query={pages}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState icon={IconCircleCheck} title={t('notices.failures.none')} />
          ) : (
            <DataTable
              caption={t('notices.failures.title')}
              columns={columns}
              rows={rows}
              rowKey={({ id }) => id}
            />
          )
        }
      </Loaded>
      <LoadMore pages={pages} />
    </Panel>
  );
}
