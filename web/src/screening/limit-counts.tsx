import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../components/note';

/** Of `total` stations about to be lodged, how many exceed the limits and how many were not screened. */
export function LimitCounts({
  total,
  screened,
  over,
}: {
  total: number;
  screened: number;
  over: number;
}): ReactNode {
  const { t } = useTranslation();
  const unscreened = total - screened;
  return (
    <Note kind={over + unscreened > 0 ? 'warning' : 'info'}>
      {screened > 0 && t('screening.counts.over', { over, screened })}{' '}
      {t('screening.counts.unscreened', { unscreened })}
    </Note>
  );
}
