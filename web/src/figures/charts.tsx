import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { STATUS_LOOKS } from '../components/status-badge';
import { writeNumber } from '../i18n/numbers';
import { BarChart, type Series } from './bar-chart';
import { ChartPanel } from './chart-panel';
import { NO_FIGURE, writeMonth, writeShare } from './formats';

type Month = Schemas['MonthFiguresDto'];
type Props = { direction: Schemas['DirectionFiguresDto'] };

const OUTCOMES = [
  ['agreed', undefined],
  ['agreed-with-conditions', 'rising'],
  ['deemed-positive', 'dots'],
  ['refused', 'falling'],
  ['withdrawn', 'level'],
  ['open', 'upright'],
] as const;

const shortMonth = ({ month }: Month): string => writeMonth(month, 'short');
const longMonth = ({ month }: Month): string => writeMonth(month, 'long');

export function OutcomesChart({ direction: { months } }: Props): ReactNode {
  const { t } = useTranslation();
  const title = t('figures.outcomes.title');
  const series: Series<Month>[] = OUTCOMES.map(([outcome, hatch]) => ({
    label: outcome === 'open' ? t('figures.open') : t(`status.${outcome}`),
    tone: outcome === 'open' ? 'blue' : STATUS_LOOKS[outcome].tone,
    hatch,
    value: ({ counts }) => counts[outcome],
  }));
  return (
    <ChartPanel
      title={title}
      description={t('figures.outcomes.help')}
      rows={months}
      columns={[
        { label: t('figures.month'), cell: longMonth },
        ...series.map(({ label, value }) => ({
          label,
          cell: (row: Month) => writeNumber(value(row) ?? 0),
        })),
        { label: t('figures.total'), cell: ({ counts }) => <b>{writeNumber(counts.total)}</b> },
      ]}
    >
      <BarChart
        label={title}
        rows={months}
        nameOf={shortMonth}
        series={series}
        write={writeNumber}
      />
    </ChartPanel>
  );
}

export function ResponseTimeChart({ direction: { responseTimes } }: Props): ReactNode {
  const { t } = useTranslation();
  const title = t('figures.time.title');
  const label = t('figures.time.responses');
  const nameOf = ({ fromDays, toDays }: Schemas['ResponseTimeDto']): string =>
    toDays === null ? `≥ ${fromDays}` : `${fromDays}–${toDays}`;
  return (
    <ChartPanel
      title={title}
      description={t('figures.time.help')}
      rows={responseTimes}
      columns={[
        { label: t('figures.time.days'), cell: nameOf },
        { label, cell: ({ count }) => writeNumber(count) },
      ]}
    >
      <BarChart
        label={title}
        rows={responseTimes}
        nameOf={nameOf}
        series={[{ label, tone: 'blue', value: ({ count }) => count }]}
        write={writeNumber}
      />
    </ChartPanel>
  );
}

export function SilenceChart({ direction: { months } }: Props): ReactNode {
  const { t } = useTranslation();
  const title = t('figures.silence.title');
  const label = t('figures.silence.share');
  return (
    <ChartPanel
      title={title}
      description={t('figures.silence.help')}
      rows={months}
      columns={[
        { label: t('figures.month'), cell: longMonth },
        { label, cell: ({ silenceShare }) => writeShare(silenceShare) },
        {
          label: t('figures.medianDays'),
          cell: ({ medianResponseDays: days }) => (days === null ? NO_FIGURE : writeNumber(days)),
        },
      ]}
    >
      <BarChart
        label={title}
        rows={months}
        nameOf={shortMonth}
        series={[{ label, tone: 'violet', value: ({ silenceShare }) => silenceShare }]}
        write={writeShare}
        top={1}
      />
    </ChartPanel>
  );
}
