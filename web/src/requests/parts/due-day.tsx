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

/** Of some last days, the next one to come, or else the one that passed longest ago. */
export function nextOf(lastDays: string[], today: string): string | undefined {
  const sorted = lastDays.toSorted();
  return sorted.find((day) => day >= today) ?? sorted[0];
}

export function NextDay({ lastDays, today }: { lastDays: string[]; today: string }): ReactNode {
  const lastDay = nextOf(lastDays, today);
  return (
    lastDay && (
      <>
        <Day value={lastDay} short />
        <DaysLeft lastDay={lastDay} today={today} />
      </>
    )
  );
}

/** The next last day of a request or of a site's, or once all are closed, the day of the last outcome. */
export function DueDay({ requests }: { requests: Request[] }): ReactNode {
  const { t } = useTranslation();
  const lastDays = requests.flatMap(({ deadline }) => deadline?.lastDay ?? []);
  if (lastDays.length > 0) return <NextDay lastDays={lastDays} today={requests[0]!.today} />;
  const closedOn = requests.map(({ outcome }) => outcome!.on).sort();
  return (
    <Text size="xs" c="dimmed">
      {t('requests.closedOn')} <Day value={closedOn.at(-1)!} short />
    </Text>
  );
}
