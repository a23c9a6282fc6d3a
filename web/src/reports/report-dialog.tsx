import { Checkbox, Group, Radio } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { REPORT_KINDS, type ReportKind } from '../../../src/domain/procedure/reports';
import { api, call, type Schemas } from '../api/client';
import { useToday } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { DayInput } from '../components/day-input';
import { LoadingState } from '../components/states';
import type { Scope } from '../features/slots';
import { isDay } from '../i18n/days';
import { useReferences } from '../requests/parts/use-references';
import { Outcome, OutcomeDialog } from './outcome';
import { effective } from './report';

/** One report for each request of `scope`. Only those that the dry run accepts are sent. */
export function ReportDialog({
  scope,
  likeliest,
  onClose,
}: {
  scope: Scope;
  likeliest: ReportKind;
  onClose: (wasSent: boolean) => void;
}): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const [kind, setKind] = useState(likeliest);
  const [typed, setTyped] = useState<string>(today);
  const [date] = useDebouncedValue(typed, 250);
  const [withInForce, setWithInForce] = useState(false);
  const references = useReferences(scope);
  const reportsOn = (requests: string[]): Schemas['SubmitReportsDto'] => ({
    reports: requests.map((request) => ({ request, kind, date })),
  });
  const forecast = useQuery({
    queryKey: ['reports', 'forecast', references.data, kind, date],
    queryFn: () =>
      call(
        api.POST('/api/v1/reports', {
          params: { query: { dryRun: true } },
          body: reportsOn(references.data!),
        }),
      ),
    enabled: !!references.data?.length && isDay(date),
    staleTime: 'static',
    gcTime: 0,
  });
  const send = useAction((body: Schemas['SubmitReportsDto'], headers) =>
    call(api.POST('/api/v1/reports', { body, headers })),
  );
  const title = t('reports.report');
  const foreseen = typed === date ? forecast.data?.results : undefined;
  // Whoever switches off a site's superseded requests seldom means to end their replacements too.
  const ending = effective(foreseen ?? []).filter((one) => one.kind === 'off-air');
  const cleared = ending.filter(({ warnings }) => warnings.length === 0);
  const inForce = new Set(cleared.length < ending.length ? cleared : []);
  const results = foreseen?.filter((one) => withInForce || !inForce.has(one));
  if (send.data) {
    const refused = results?.filter(({ problem }) => problem) ?? [];
    const all = [...send.data.results, ...refused];
    return <OutcomeDialog title={title} results={all} onClose={() => onClose(true)} />;
  }
  const sound = effective(results ?? []).map(({ request }) => request);
  return (
    <ConfirmDialog
      title={title}
      consequence={t('reports.noClearance')}
      confirmLabel={t('reports.send', { count: sound.length || 1 })}
      disabled={sound.length === 0}
      action={{ ...send, error: send.error ?? forecast.error ?? references.error }}
      onConfirm={() => send.mutate(reportsOn(sound), { onError: () => void forecast.refetch() })}
      onClose={() => onClose(false)}
    >
      <Radio.Group
        label={t('reports.kind')}
        value={kind}
        onChange={(chosen) => setKind(chosen as ReportKind)}
      >
        <Group mt={4}>
          {REPORT_KINDS.map((one) => (
            <Radio key={one} value={one} label={t(`reports.kinds.${one}`)} />
          ))}
        </Group>
      </Radio.Group>
      <DayInput label={t('reports.day')} value={typed} onChange={setTyped} />
      {inForce.size > 0 && (
        <Checkbox
          label={t('reports.withInForce', { count: inForce.size })}
          checked={withInForce}
          onChange={({ currentTarget }) => setWithInForce(currentTarget.checked)}
        />
      )}
      <div aria-live="polite">
        {results ? <Outcome results={results} /> : forecast.isFetching && <LoadingState />}
      </div>
    </ConfirmDialog>
  );
}
