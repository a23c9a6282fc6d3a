import { Text, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { neighbourOf } from '../../../src/domain/procedure/parties';
import { api, call, type Schemas } from '../api/client';
import { useAdministrationName, useMe } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { Note } from '../components/note';
import { LoadingState } from '../components/states';
import { toast } from '../components/toast';
import { writeDay } from '../i18n/days';
import { fieldErrors } from '../i18n/problems';
import { PostNote, useWay } from '../requests/acts/post-note';
import { DraftScreenings, useScreenings } from './draft-screenings';

export interface Selection {
  drafts: Schemas['DraftSelectionDto'];
  count: number;
  /** The names of their sites, or for a whole file that of its operator. */
  names: string[];
  /** When the newest of them, as shown, was submitted. */
  asOf: string;
}

interface Props {
  selection: Selection;
  onClose: () => void;
  onDone: () => void;
}

export function LodgeDialog({
  selection: { drafts, count, asOf, names },
  onClose,
  onDone,
}: Props): ReactNode {
  const { t } = useTranslation();
  const way = useWay();
  const name = useAdministrationName()(neighbourOf(useMe().administration));
  const dates = useQuery({
    queryKey: ['draft-dates'],
    queryFn: () => call(api.GET('/api/v1/calculator')),
  });
  const endedOn = dates.data?.agreementEndedOn;
  const day = endedOn ? undefined : dates.data?.responseLastDay;
  const screenings = useScreenings(drafts);
  const action = useAction(
    (body: Schemas['LodgeDraftsDto'], header) =>
      call(api.POST('/api/v1/drafts/lodge', { params: { header }, body })),
    ({ count: lodged, references: [reference] }) => {
      toast(t('drafts.lodge.done', { count: lodged, reference }));
      onDone();
    },
  );
  return (
    <ConfirmDialog
      title={t('drafts.lodge.title', { count })}
      consequence={day && t('drafts.lodge.effect', { name, day })}
      confirmLabel={t('drafts.lodge.button')}
      disabled={way.isPending || dates.isPending || screenings.isPending || !!endedOn}
      action={action}
      onConfirm={() => action.mutate({ ...drafts, asOf })}
      onClose={onClose}
    >
      <Text fw={650} lineClamp={3} className="user-text">
        {names.length > 1 && `${t('sites.count', { count: names.length })} · `}
        {names.join(', ')}
      </Text>
      {screenings.isPending ? (
        <LoadingState />
      ) : (
        <DraftScreenings count={count} studies={screenings.data ?? []} />
      )}
      {endedOn ? (
        <Note kind="danger">{t('codes.agreement-ended', { on: writeDay(endedOn) })}</Note>
      ) : (
        <PostNote />
      )}
    </ConfirmDialog>
  );
}

export function ReturnDialog({ selection: { drafts, count }, onClose, onDone }: Props): ReactNode {
  const { t } = useTranslation();
  const [reason, setReason] = useState('');
  const action = useAction(
    (body: Schemas['ReturnDraftsDto'], header) =>
      call(api.POST('/api/v1/drafts/return', { params: { header }, body })),
    (returned) => {
      toast(t('drafts.return.done', returned));
      onDone();
    },
  );
  return (
    <ConfirmDialog
      title={t('drafts.return.title', { count })}
      consequence={t('drafts.return.effect')}
      confirmLabel={t('drafts.return.button')}
      action={action}
      besideFields={['reason']}
      onConfirm={() => action.mutate({ ...drafts, reason })}
      onClose={onClose}
    >
      <Textarea
        label={t('drafts.return.reason')}
        required
        data-autofocus
        rows={3}
        maxLength={2000}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
        error={fieldErrors(action.error).reason}
      />
    </ConfirmDialog>
  );
}

export function WithdrawDialog({
  selection: { drafts, count },
  onClose,
  onDone,
}: Props): ReactNode {
  const { t } = useTranslation();
  const action = useAction(
    (body: Selection['drafts'], header) =>
      call(api.POST('/api/v1/drafts/withdraw', { params: { header }, body })),
    (withdrawn) => {
      toast(t('drafts.withdraw.done', withdrawn));
      onDone();
    },
  );
  return (
    <ConfirmDialog
      title={t('drafts.withdraw.title', { count })}
      consequence={t('drafts.withdraw.effect')}
      confirmLabel={t('drafts.withdraw.button')}
      danger
      action={action}
      onConfirm={() => action.mutate(drafts)}
      onClose={onClose}
    />
  );
}
