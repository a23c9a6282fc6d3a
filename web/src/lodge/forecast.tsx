import { Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Facts } from '../components/facts';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { isDay, writeDay } from '../i18n/days';

type Forecast = UseQueryResult<Schemas['ForecastDto']>;

/** The dates of a request lodged on `day`, or today while no whole day has been typed. */
export function useForecast(day: string): Forecast {
  const query = { lodgedOn: isDay(day) ? day : undefined };
  return useQuery({
    queryKey: ['forecast', query],
    queryFn: () => call(api.GET('/api/v1/calculator', { params: { query } })),
  });
}

export function ForecastPanel({ forecast }: { forecast: Forecast }): ReactNode {
  const { t } = useTranslation();
  return (
    <Panel title={t('lodge.dates.title')}>
      <Loaded query={forecast}>
        {(dates) => (
          <Facts
            facts={(
              ['lodgedOn', 'responseLastDay', 'reminderFrom', 'deemedPositiveFrom'] as const
            ).map((name) => [t(`lodge.dates.${name}`), <b>{writeDay(dates[name])}</b>])}
          />
        )}
      </Loaded>
      <Text size="xs" c="dimmed" mt="sm">
        {t('lodge.dates.text')}
      </Text>
    </Panel>
  );
}
