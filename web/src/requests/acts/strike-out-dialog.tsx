import { Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { toast } from '../../components/toast';
import { fieldErrors } from '../../i18n/problems';
import type { Request } from '../parts/request';
import { Consequence } from './consequence';

const ROUTE = '/api/v1/requests/{id}/events/{sequence}/strike-out';

export function StrikeOutDialog({
  request,
  sequence,
  onClose,
}: {
  request: Request;
  sequence: number;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const [reason, setReason] = useState('');
  const path = { id: request.id, sequence: String(sequence) };
  const strike = useAction(
    (body: { reason: string }, headers) =>
      call(api.POST(ROUTE, { params: { path }, headers, body })),
    () => {
      toast(t('acts.strikeOut.done'));
      onClose();
    },
  );
  const preview = useQuery({
    queryKey: ['preview', path],
    queryFn: () =>
      call(api.POST(ROUTE, { params: { path, query: { dryRun: true } }, body: { reason: '…' } })),
    enabled: !strike.isPending && !strike.isSuccess,
    gcTime: 0,
  });
  return (
    <ConfirmDialog
      title={t('acts.strikeOut.title', { sequence })}
      confirmLabel={t('acts.strikeOut.name')}
      danger
      disabled={preview.isPending}
      action={{ isPending: strike.isPending, error: strike.error ?? preview.error }}
      besideFields={['reason']}
      onConfirm={() => strike.mutate({ reason })}
      onClose={onClose}
    >
      <Textarea
        label={t('acts.fields.reason')}
        required
        rows={3}
        data-autofocus
        value={reason}
        error={fieldErrors(strike.error).reason}
        onChange={({ currentTarget }) => setReason(currentTarget.value)}
      />
      <Consequence request={request} after={preview.data} grave>
        {t('acts.strikeOut.effect')}
      </Consequence>
    </ConfirmDialog>
  );
}
