import { Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import type { Country } from '../../../src/domain/procedure/parties';
import { isRefusal } from '../api/problem';
import { useAbsentSide, useToday } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { Note } from '../components/note';
import { ErrorState, LoadingState } from '../components/states';
import { toast } from '../components/toast';
import { useKeptState } from '../components/use-kept-state';
import type { Scope } from '../features/slots';
import { fieldErrors } from '../i18n/problems';
import { BulkForecast } from '../register/bulk/bulk-forecast';
import { BulkResults } from '../register/bulk/bulk-results';
import { type ActInput, BLANK_INPUT } from '../requests/acts/act-input';
import { OccurredOn, WhoseAct } from '../requests/acts/correspondence-fields';
import { PostNote, useWay } from '../requests/acts/post-note';
import { useReferences } from '../requests/parts/use-references';
import { readValues, toValues } from '../station/station-values';
import { type Mended, MendedFields } from './mended-fields';
import { ReasonField } from './reason-field';
import { ReplacementForecast } from './replacement-forecast';
import { type Order, sendReplacements } from './send-replacements';

const TYPING_PAUSE_MS = 600;

/** Shows a dry run, then replaces those requests in those versions. `sides` may be the requester. */
export function ReplaceDialog(props: {
  scope: Scope;
  sides: Country[];
  onClose: (wasSent: boolean) => void;
}): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const today = useToday();
  const way = useWay();
  const [typed, setTyped, forget] = useKeptState(`${useLocation().pathname} replace`, {
    mended: {} as Mended,
    reason: '',
    name: t('replacements.batchName', { day: today }),
  });
  const [input, setInput] = useState<ActInput>({
    ...BLANK_INPUT,
    onBehalfOf: props.sides[0] === absent ? absent : undefined,
  });
  // After each sending, the user may go on with the requests that had changed.
  const [leftovers, setLeftovers] = useState<string[][]>([]);
  const references = useReferences(leftovers.at(-1) ?? props.scope);

  const terms = {
    changes: readValues({ ...toValues({}), ...typed.mended }),
    onBehalfOf: input.onBehalfOf,
    occurredOn: input.occurredOn || undefined,
  };
  const [paused] = useDebouncedValue(JSON.stringify(terms), TYPING_PAUSE_MS);
  const isReady = paused === JSON.stringify(terms) && Object.keys(terms.changes).length > 0;
  const forecast = useQuery({
    queryKey: ['preview', 'replacement', terms, references.data, leftovers.length],
    queryFn: () => {
      const requests = references.data!.map((reference) => ({ reference }));
      return sendReplacements({ ...terms, reason: '…', requests }, { dryRun: true });
    },
    enabled: references.isSuccess && isReady,
    staleTime: 'static',
    gcTime: 0,
  });
  const foreseen = forecast.data ?? [];
  const requests = foreseen.flatMap(({ subject, replacement }) =>
    subject && replacement ? { reference: subject.reference, version: subject.version } : [],
  );
  const withdraws = foreseen.some(({ replacement }) => replacement?.withdrew);
  const action = useAction(
    (order: Order, headers) => sendReplacements(order, { headers }),
    (results, { name }) => {
      const count = results.filter(({ replacement }) => replacement).length;
      if (count > 1 && name) toast(t('replacements.inBatch', { name }));
    },
  );

  const count = references.data?.length;
  const title =
    t('replacements.title') + (count === undefined ? '' : ` (${t('register.count', { count })})`);
  if (action.data) {
    return (
      <BulkResults
        title={title}
        results={[...action.data, ...foreseen.filter(({ problem }) => problem)]}
        onReview={(changed) => {
          setLeftovers([...leftovers, changed]);
          action.reset();
        }}
        onClose={() => {
          forget();
          props.onClose(true);
        }}
      />
    );
  }

  const type = (changes: Partial<typeof typed>): void => {
    if (action.isError) action.reset();
    setTyped((old) => ({ ...old, ...changes }));
  };
  const set = (changes: Partial<ActInput>): void => setInput((old) => ({ ...old, ...changes }));
  const error = action.error ?? (isRefusal(forecast.error) ? forecast.error : null);
  const errors = fieldErrors(error);
  const failed = [references, forecast].find((query) => query.error && query.error !== error);
  const label = withdraws ? t('replacements.withdrawAndLodge') : t('replacements.lodge');
  const reason = withdraws ? typed.reason : undefined;
  return (
    <ConfirmDialog
      title={title}
      confirmLabel={input.onBehalfOf || input.occurredOn ? t('acts.record.confirm') : label}
      disabled={way.isPending || requests.length === 0}
      action={{ isPending: action.isPending, error }}
      besideFields={[
        'reason',
        'name',
        'occurredOn',
        ...Object.keys(typed.mended).map((field) => `changes.${field}`),
      ]}
      onConfirm={() =>
        action.mutate({ ...terms, reason, name: typed.name.trim() || undefined, requests })
      }
      onClose={() => props.onClose(leftovers.length > 0)}
      onDiscard={forget}
    >
      {props.sides.length > 1 && <WhoseAct input={input} set={set} />}
      <OccurredOn input={input} set={set} errors={errors} />
      <MendedFields mended={typed.mended} errors={errors} onChange={(mended) => type({ mended })} />
      {withdraws && (
        <ReasonField
          value={typed.reason}
          error={errors.reason}
          onChange={(reason) => type({ reason })}
        />
      )}
      {requests.length > 1 && (
        <TextInput
          label={t('replacements.batch')}
          value={typed.name}
          error={errors.name}
          onChange={({ currentTarget }) => type({ name: currentTarget.value })}
        />
      )}
      <Note>
        {t('replacements.effect')} {input.onBehalfOf && t('acts.record.marked')}
      </Note>
      {!input.onBehalfOf && <PostNote occurredOn={input.occurredOn} />}
      {(references.isLoading || forecast.isLoading) && <LoadingState />}
      {failed && <ErrorState error={failed.error} onRetry={() => void failed.refetch()} />}
      <Stack aria-live="polite">
        <ReplacementForecast results={foreseen} />
        {forecast.data && <BulkForecast results={forecast.data} />}
      </Stack>
    </ConfirmDialog>
  );
}
