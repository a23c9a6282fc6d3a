import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Day } from '../../components/day';
import { daysBetween } from '../../i18n/days';
import type { Request } from './request';

const URGENT_DAYS = 7;

export function DaysLeft({ lastDay, today }: { lastDay: string; today: string }): ReactNode {
  const { t } = useTranslation();
  const left = daysBetween(today, lastDay);
  const isUrgent = left >= 0 && left <= URGENT_DAYS;
  const words =
    left < 0 ? t('requests.daysOver', { count: -left }) : t('requests.daysLeft', { count: left });
  return (
    <Text size="xs" c={isUrgent ? 'red.7' : 'dimmed'} fw={isUrgent ? 650 : undefined}>
      {left === 0 ? t('requests.lastDayToday') : words}
    </Text>
  );
}

/** The last day of the running period, or the day of the outcome. */
export function DueDay({ request: { deadline, outcome, today } }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  if (!deadline) {
    return (
      <Text size="xs" c="dimmed">
        {t('requests.closedOn')} <Day value={outcome!.on} short />
      </Text>
    );
  }
  return (
    <>
      <Day value={deadline.lastDay} short />
      <DaysLeft lastDay={deadline.lastDay} today={today} />
    </>
  );
}
