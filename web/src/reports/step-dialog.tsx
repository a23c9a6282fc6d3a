import { Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { type ActionHeaders, useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { LoadingState } from '../components/states';
import { fieldErrors } from '../i18n/problems';
import { Outcome, OutcomeDialog } from './outcome';
import { effective } from './report';

/** What is to be done, and with exactly which reports. */
export interface Step {
  name: 'confirm' | 'return' | 'withdraw';
  ids: string[];
}

function take(
  { name, ids }: Step,
  reason: string,
  { headers, dryRun }: { headers?: ActionHeaders; dryRun?: true },
): Promise<Schemas['ReportResultsDto']> {
  const options = { params: { query: { dryRun } }, headers };
  return name === 'return'
    ? call(api.POST('/api/v1/reports/return', { ...options, body: { ids, reason } }))
    : call(api.POST(`/api/v1/reports/${name}`, { ...options, body: { ids } }));
}

export function StepDialog({ step, onClose }: { step: Step; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const { name } = step;
  const [reason, setReason] = useState('');
  const forecast = useQuery({
    queryKey: ['reports', 'forecast', step],
    // The reason changes nothing of what a return does, and is not typed yet.
    queryFn: () => take(step, '…', { dryRun: true }),
    staleTime: 'static',
    gcTime: 0,
  });
  const action = useAction((input: { ids: string[]; reason: string }, headers) =>
    take({ name, ids: input.ids }, input.reason, { headers }),
  );
  const title = t(`reports.steps.${name}.title`);
  const results = forecast.data?.results;
  if (action.data) {
    const all = [...action.data.results, ...results!.filter(({ problem }) => problem)];
    return <OutcomeDialog title={title} results={all} onClose={onClose} />;
  }
  const ids = effective(results ?? []).map(({ id }) => id!);
  return (
    <ConfirmDialog
      title={title}
      consequence={t(`reports.steps.${name}.effect`)}
      confirmLabel={t(`reports.steps.${name}.submit`, { count: ids.length || 1 })}
      disabled={ids.length === 0 || (name === 'return' && !reason.trim())}
      action={{ ...action, error: action.error ?? forecast.error }}
      besideFields={['reason']}
      onConfirm={() => action.mutate({ ids, reason })}
      onClose={onClose}
    >
      {results ? <Outcome results={results} /> : !forecast.error && <LoadingState />}
      {name === 'return' && (
        <Textarea
          label={t('reports.reason')}
          rows={3}
          value={reason}
          onChange={(event) => setReason(event.currentTarget.value)}
          error={fieldErrors(action.error).reason}
        />
      )}
    </ConfirmDialog>
  );
}
