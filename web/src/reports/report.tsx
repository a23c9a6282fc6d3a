import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { Tag, type Tone } from '../components/tag';

export type Report = Schemas['ReportDto'];
export type Result = Schemas['ReportResultDto'];

// None is green, which on these pages means that a station is cleared.
const TONES: Partial<Record<Report['status'], Tone>> = { waiting: 'blue', returned: 'orange' };

export function StatusTag({ status }: Pick<Report, 'status'>): ReactNode {
  const { t } = useTranslation();
  return <Tag tone={TONES[status]}>{t(`reports.statuses.${status}`)}</Tag>;
}

/** The results that are neither refused nor known already. */
export function effective(results: Result[]): Result[] {
  return results.filter(({ status }) => status && status !== 'unchanged');
}
