import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { writeNumber } from '../i18n/numbers';
import type { FilterState } from '../register/filters';
import { type Filters, useCounts } from '../requests/parts/request';
import classes from './batches.module.css';

/** Sorts a batch into harmless and to be studied, with the count of each under the other filters. */
export function TriageSwitch({
  batchId,
  state,
}: {
  batchId: string;
  state: FilterState;
}): ReactNode {
  const { t } = useTranslation();
  const filters = { ...state.filters, batch: batchId } as Filters;
  const harmless = useCounts({ ...filters, triage: 'harmless' }).data?.total;
  const toStudy = useCounts({ ...filters, triage: 'to-study' }).data?.total;
  const counted = (value: string, count?: number): { value: string; label: string } => ({
    value,
    label: `${t(`batches.triage.${value}`)} ${count === undefined ? '–' : writeNumber(count)}`,
  });
  return (
    <SegmentedControl
      className={classes.triage}
      aria-label={t('team.sort')}
      data={[
        { value: '', label: t('register.all') },
        counted('harmless', harmless),
        counted('to-study', toStudy),
      ]}
      value={state.filters.triage ?? ''}
      onChange={(triage) => state.change({ triage })}
    />
  );
}
