import { Checkbox, NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { TFunction } from 'i18next';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import type { Country } from '../../../../src/domain/procedure/parties';
import { isRefusal } from '../../api/problem';
import { useAbsentSide, useToday } from '../../api/session';
import { useAction } from '../../api/use-action';
import { useIsUploading } from '../../attachments/attachment-field';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { ErrorState, LoadingState } from '../../components/states';
import { useKeptState } from '../../components/use-kept-state';
import type { Scope } from '../../features/slots';
import { EntryFields } from '../../requests/acts/act-fields';
import {
  ACT_FIELDS,
  type Act,
  type ActInput,
  BLANK_INPUT,
  errorsOf,
  isDecided,
  isGrave,
  trialOf,
  UNDATED,
} from '../../requests/acts/act-input';
import { ACT_ROUTES, ACTS } from '../../requests/acts/act-routes';
import { OccurredOn, WhoseAct } from '../../requests/acts/correspondence-fields';
import { deedOf, useWay } from '../../requests/acts/post-note';
import { useReferences } from '../../requests/parts/use-references';
import { BulkForecast } from './bulk-forecast';
import { BulkResults } from './bulk-results';
import { doubtfulAmong, leftOut, type Listed, withoutThoseThatLeft } from './leave-out';
import { type BulkOrder, sendBulk } from './send-bulk';

export type BulkAct = Act | 'correct';

/** With both sides in the register, nothing else can be corrected. */
const SERVICE_DAYS: Act[] = ['record-service-entry', 'record-service-end'];

/** What the dialog has read stays as it is, so that nothing changes under the user's hand. */
const READ_ONCE = { staleTime: 'static', gcTime: 0 } as const;

/** The other side's act is recorded from its letter. Nothing is sent, and the words must not say so. */
export function recordName(act: Act, t: TFunction): string {
  return t('bulk.record', { name: t(`history.types.${ACT_ROUTES[act].records}`) });
}

/** Shows a dry run of an act on many requests, then acts on those requests in those versions. */
export function BulkDialog(props: {
  act: BulkAct;
  scope: Scope;
  list?: Listed;
  onBehalfOf?: Country;
  /** The absent side cannot be the author on any of these requests. */
  isOwnOnly?: boolean;
  /** The kind of record on which a correction opens. Without one, it is the dispatch. */
  corrected?: Act;
  letter?: BulkOrder['letter'];
  /** Shown above the fields. */
  children?: ReactNode;
  onClose: (wasSent: boolean) => void;
}): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const isCorrection = props.act === 'correct';
  const absent = useAbsentSide();
  const correctable = absent ? ACTS : SERVICE_DAYS;
  const [act, setAct] = useState(
    props.act === 'correct'
      ? (correctable.find((one) => one === props.corrected) ??
          (absent ? 'dispatch' : correctable[0]!))
      : props.act,
  );
  // Only the words are kept. The dialog may open again on other requests, to which a day or a
  // letter would not belong.
  const [words, keepWords, forget] = useKeptState<Partial<ActInput>>(
    `${useLocation().pathname} ${props.act} ${props.onBehalfOf}`,
    {},
  );
  const [input, setInput] = useState<ActInput>({
    ...BLANK_INPUT,
    onBehalfOf: props.onBehalfOf,
    day: props.act === 'dispatch' ? today : '',
    ...words,
  });
  // After each sending, the user may go on with the requests that had changed.
  const [leftovers, setLeftovers] = useState<string[][]>([]);
  const scope = leftovers.at(-1) ?? props.scope;
  const references = useReferences(scope);

  const entry = { act, input, isCorrection, letter: props.letter };
  const trial = {
    ...trialOf(entry),
    requests: (references.data ?? []).map((reference) => ({ reference })),
  };
  const forecast = useQuery({
    queryKey: ['preview', trial, leftovers.length],
    queryFn: () => sendBulk(trial, { dryRun: true }),
    enabled: references.isSuccess && isDecided(entry),
    ...READ_ONCE,
  });
  const [withDoubtful, setWithDoubtful] = useState(false);
  const { code, doubtful } = doubtfulAmong(forecast.data ?? []);
  const foreseen = (forecast.data ?? []).map((one) =>
    doubtful.has(one) && !withDoubtful ? leftOut(one, code) : one,
  );
  const filters = props.list?.filters ?? (Array.isArray(props.scope) ? undefined : props.scope);
  const action = useAction(async (order: Omit<BulkOrder, 'requests'>, headers) => {
    const meant = await withoutThoseThatLeft(foreseen, filters);
    const requests = meant.flatMap(({ subject, effect }) =>
      subject && effect ? { reference: subject.reference, version: subject.version } : [],
    );
    const results = await sendBulk({ ...order, requests }, { headers });
    return [...results, ...meant.filter(({ problem }) => problem)];
  }, forget);
  const isUploading = useIsUploading();
  const way = useWay();

  const count = references.data?.length;
  const isRecord = input.onBehalfOf !== undefined && !isCorrection;
  const title =
    (isRecord ? recordName(act, t) : t(`acts.${props.act}.name`)) +
    (count === undefined ? '' : ` (${t('register.count', { count })})`);
  if (action.data) {
    return (
      <BulkResults
        title={title}
        results={action.data}
        onReview={(changed) => {
          setLeftovers([...leftovers, changed]);
          action.reset();
        }}
        onClose={() => props.onClose(true)}
      />
    );
  }

  const set = (changes: Partial<ActInput>): void => {
    if (action.isError) action.reset();
    setInput((old) => ({ ...old, ...changes }));
    const { outcome, text, reason, mistake } = { ...input, ...changes };
    keepWords(() => (text || reason || mistake ? { outcome, text, reason, mistake } : {}));
  };
  const error = action.error ?? (isRefusal(forecast.error) ? forecast.error : null);
  const fields = { input, set, errors: errorsOf(error, isCorrection) };
  const failed = [references, forecast].find((query) => query.error && query.error !== error);
  return (
    <ConfirmDialog
      title={title}
      confirmLabel={t(`acts.${deedOf(props.act, input, way.data)}.confirm`)}
      danger={isGrave(entry)}
      disabled={isUploading || way.isPending || !foreseen.some(({ effect }) => effect)}
      action={{ isPending: action.isPending, error }}
      besideFields={ACT_FIELDS}
      onConfirm={() => action.mutate(entry)}
      onClose={() => props.onClose(leftovers.length > 0)}
      onDiscard={forget}
    >
      {props.children}
      {leftovers.length === 0 && count && props.list && count !== props.list.count ? (
        <Note kind="warning">
          {t('bulk.listChanged', { shown: props.list.count, total: count })}
        </Note>
      ) : null}
      {isCorrection && (
        <NativeSelect
          label={t('bulk.corrected')}
          description={t('bulk.correctedHelp')}
          data={correctable.map((value) => ({
            value,
            label: t(`history.types.${ACT_ROUTES[value].records}`),
          }))}
          value={act}
          onChange={({ currentTarget }) => {
            setAct(currentTarget.value as Act);
            set({ ...BLANK_INPUT, mistake: input.mistake });
          }}
        />
      )}
      {act !== 'dispatch' && !isCorrection && !props.isOwnOnly && (
        <WhoseAct input={input} set={set} />
      )}
      {(input.onBehalfOf || !UNDATED.includes(act) || (isCorrection && act !== 'dispatch')) && (
        <OccurredOn {...fields} />
      )}
      <EntryFields {...entry} {...fields} />
      <Note kind={isGrave(entry) ? 'warning' : 'info'}>
        {t(`acts.${props.act}.effect`)} {input.onBehalfOf && t('acts.record.marked')}
      </Note>
      {(references.isLoading || forecast.isLoading) && <LoadingState />}
      {failed && <ErrorState error={failed.error} onRetry={() => void failed.refetch()} />}
      {doubtful.size > 0 && (
        <Checkbox
          label={t(`bulk.include.${code}`, { count: doubtful.size })}
          checked={withDoubtful}
          onChange={({ currentTarget }) => setWithDoubtful(currentTarget.checked)}
        />
      )}
      <div aria-live="polite">{forecast.data && <BulkForecast results={foreseen} />}</div>
    </ConfirmDialog>
  );
}
