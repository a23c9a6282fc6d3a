import { Button, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { toast } from '../../components/toast';
import { fieldErrors } from '../../i18n/problems';
import type { Event } from '../parts/event-text';
import { type Request, showRequest } from '../parts/request';
import { RecordedAct } from './answered-matter';
import { Consequence } from './consequence';
import { PostNote, useWay } from './post-note';
import { BoundRequest, firstError, useShown } from './shown-request';

const ROUTE = '/api/v1/requests/{id}/events/{sequence}/strike-out';

export function StrikeOutDialog({
  request,
  event,
  onCorrect,
  onClose,
}: {
  request: Request;
  event: Event;
  onCorrect: () => void;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const shown = useShown(request);
  const way = useWay();
  const [reason, setReason] = useState('');
  const { sequence } = event;
  const path = { id: request.id, sequence: String(sequence) };
  const ifVersion = shown.request.version;
  const strike = useAction(
    (body: Schemas['StrikeOutDto'], headers) =>
      shown.watch(call(api.POST(ROUTE, { params: { path }, headers, body }))),
    (after) => {
      showRequest(after);
      toast(t('acts.strikeOut.done'));
      onClose();
    },
  );
  const trial = { params: { path, query: { dryRun: true } }, body: { reason: '…', ifVersion } };
  const preview = useQuery({
    queryKey: ['preview', trial],
    queryFn: () => shown.watch(call(api.POST(ROUTE, trial))),
    enabled: !strike.isPending && !strike.isSuccess,
    gcTime: 0,
  });
  return (
    <ConfirmDialog
      title={t('acts.strikeOut.title', { sequence })}
      confirmLabel={t('acts.strikeOut.name')}
      danger
      disabled={preview.isPending || way.isPending}
      action={{ isPending: strike.isPending, error: firstError(strike.error, preview.error) }}
      besideFields={['reason']}
      onConfirm={() => strike.mutate({ reason, ifVersion })}
      onClose={onClose}
    >
      <BoundRequest shown={shown} />
      <RecordedAct event={event} />
      {event.correctable && (
        <Note>
          <div>{t('acts.strikeOut.ratherCorrect')}</div>
          <Button variant="default" size="xs" mt="xs" onClick={onCorrect}>
            {t('acts.correct.name')}
          </Button>
        </Note>
      )}
      <Textarea
        label={t('acts.fields.reason')}
        required
        rows={3}
        data-autofocus
        value={reason}
        error={fieldErrors(strike.error).reason}
        onChange={({ currentTarget }) => setReason(currentTarget.value)}
      />
      {event.type !== 'commented' && <PostNote />}
      <Consequence request={shown.request} after={preview.data} grave>
        {t('acts.strikeOut.effect')}
      </Consequence>
    </ConfirmDialog>
  );
}
