import { Anchor, Text } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useToday } from '../api/session';
import { type Column, DataTable } from '../components/data-table';
import { batchAddress } from '../register/filters';
import { NextDay } from '../requests/parts/due-day';
import type { Filters } from '../requests/parts/request';
import { StageBadges } from '../requests/parts/standing';
import { Shares } from '../team/handling';

export type Batch = Schemas['BatchDto'];

export function readBatches({ sort, ...filters }: Filters): Promise<Schemas['BatchPageDto']> {
  const query = { ...filters, sort: sort === 'due' ? sort : undefined };
  return call(api.GET('/api/v1/batches', { params: { query } }));
}

/** The batch's page, narrowed by `filters` unless they leave nothing out. */
export function addressOf({ id, size, progress }: Batch, { sort, ...filters }: Filters): string {
  return batchAddress(id, progress.requests < size ? filters : {});
}

/** How many requests and sites, and whose. */
export function describeBatch(
  { size, progress: { requests, sites, operators } }: Batch,
  t: TFunction,
): string {
  const count =
    requests < size
      ? t('batches.someOf', { count: requests, size })
      : t('register.count', { count: size });
  return [count, t('sites.count', { count: sites }), operators.join(', ')]
    .filter(Boolean)
    .join(' · ');
}

/** Batches, each with those of its requests that `filters` let through. */
export function BatchTable({
  caption,
  batches,
  filters,
  columns = [],
}: {
  caption: string;
  batches: Batch[];
  filters: Filters;
  /** After those that every list of batches has. */
  columns?: Column<Batch>[];
}): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const name = (batch: Batch): ReactNode => (
    <>
      <Anchor
        component={Link}
        to={addressOf(batch, filters)}
        size="sm"
        fw={600}
        underline="hover"
        className="user-text"
      >
        {batch.name}
      </Anchor>
      <Text size="xs" c="dimmed" className="user-text">
        {describeBatch(batch, t)}
      </Text>
    </>
  );
  return (
    <DataTable
      caption={caption}
      rows={batches}
      rowKey={({ id }) => id}
      columns={[
        { label: t('requests.batch'), width: '34%', bare: true, cell: name },
        {
          label: t('requests.status'),
          cell: ({ progress }) => <StageBadges stages={progress.stages} />,
        },
        {
          label: t('team.handler'),
          cell: ({ progress }) => <Shares shares={progress.handlers} total={progress.requests} />,
        },
        {
          label: t('requests.lastDay'),
          width: 170,
          cell: ({ progress }) => (
            <NextDay
              lastDays={progress.stages.flatMap(({ lastDay }) => lastDay ?? [])}
              today={today}
            />
          ),
        },
        ...columns,
      ]}
    />
  );
}
