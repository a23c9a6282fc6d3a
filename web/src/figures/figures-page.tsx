import { NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useAdministrationName } from '../api/session';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { writeNumber } from '../i18n/numbers';
import { OutcomesChart, ResponseTimeChart, SilenceChart } from './charts';
import classes from './figures.module.css';
import { NO_FIGURE, writeShare } from './formats';

const SPANS = [6, 12, 24, 60, 120];

function Direction({ direction }: { direction: Schemas['DirectionFiguresDto'] }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { counts, medianResponseDays: median, lateResponses, silenceShare } = direction;
  const title = t('figures.direction', {
    requester: nameOf(direction.requester),
    affected: nameOf(direction.affected),
  });
  if (counts.total === 0) {
    return (
      <Panel title={title}>
        <EmptyState icon={IconChartBar} title={t('figures.none')} />
      </Panel>
    );
  }
  const headlines = [
    [t('figures.lodged'), writeNumber(counts.total)],
    [t('figures.open'), writeNumber(counts.open)],
    [t('figures.medianDays'), median === null ? NO_FIGURE : writeNumber(median)],
    [t('figures.late'), writeNumber(lateResponses)],
    [t('figures.silence.title'), writeShare(silenceShare)],
  ];
  return (
    <Stack>
      <Panel title={title}>
        <dl className={classes.headlines}>
          {headlines.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </Panel>
      <OutcomesChart direction={direction} />
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
        <ResponseTimeChart direction={direction} />
        <SilenceChart direction={direction} />
      </SimpleGrid>
    </Stack>
  );
}

export function FiguresPage(): ReactNode {
  const { t } = useTranslation();
  const [search, setSearch] = useSearchParams();
  const months = SPANS.find((span) => String(span) === search.get('months')) ?? 12;
  const query = useQuery({
    queryKey: ['figures', months],
    queryFn: () => call(api.GET('/api/v1/figures', { params: { query: { months } } })),
    placeholderData: keepPreviousData,
  });
  const { from, until } = query.data ?? {};
  return (
    <>
      <PageHeader
        title={t('figures.title')}
        description={from && t('figures.description', { from, until })}
      >
        <NativeSelect
          aria-label={t('figures.span')}
          value={months}
          onChange={(event) => setSearch({ months: event.currentTarget.value })}
          data={SPANS.map((span) => ({
            value: String(span),
            label: t('figures.lastMonths', { months: span }),
          }))}
        />
      </PageHeader>
      <Loaded query={query}>
        {({ directions }) => (
          <Stack gap={40}>
            {directions.map((direction) => (
              <Direction key={direction.requester} direction={direction} />
            ))}
          </Stack>
        )}
      </Loaded>
    </>
  );
}
