import { Button, Stack, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { api, call } from '../api/client';
import { useAbsentSide } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { Day } from '../components/day';
import { DownloadButton } from '../components/download-button';
import { Facts } from '../components/facts';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { MessageFiles } from './message-files';
import { MessageTags } from './message-tags';
import type { MessageDetail } from './queries';
import { RecordPanel } from './record-panel';
import { TryAgain } from './try-again';

function DismissDialog({
  message,
  onClose,
}: {
  message: MessageDetail;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const [reason, setReason] = useState('');
  const count = message.holding.length;
  const dismiss = useAction(
    (body: { reason: string }, headers) =>
      call(
        api.POST('/api/v1/correspondence/{id}/dismiss', {
          params: { path: { id: message.id } },
          body,
          headers,
        }),
      ),
    onClose,
  );
  return (
    <ConfirmDialog
      title={t('tray.dismiss.name')}
      consequence={`${count > 0 ? t('tray.lifts', { count }) : ''} ${t('tray.dismiss.effect')}`}
      confirmLabel={t('tray.dismiss.confirm')}
      danger={count > 0}
      action={dismiss}
      onConfirm={() => dismiss.mutate({ reason })}
      onClose={onClose}
    >
      <Textarea
        label={t('tray.reason')}
        required
        autosize
        minRows={3}
        maxLength={2000}
        data-autofocus
        value={reason}
        onChange={({ currentTarget }) => setReason(currentTarget.value)}
      />
    </ConfirmDialog>
  );
}

function Notes({ message }: { message: MessageDetail }): ReactNode {
  const { t } = useTranslation();
  const { status, kind, warning, holding, requests, isReply } = message;
  const count = holding.length;
  const takesPart = useAbsentSide() === undefined;
  return (
    <>
      {warning && <Note kind="warning">{t(`tray.warnings.${warning}`)}</Note>}
      {count > 0 && (
        <Note kind="warning">
          {requests.length === 0 && t('tray.matchesNone')} {t('tray.holds', { count })}{' '}
          {takesPart && t('tray.theyRecord')}
        </Note>
      )}
      {status === 'waiting' && count === 0 && (
        <Note>
          {kind === 'ordinary' && !isReply && t('tray.notTheirs')}{' '}
          {kind === 'bounce' && t('tray.lateBounce')} {t('tray.holdsNothing')}
        </Note>
      )}
      {status === 'recorded' && kind === 'bounce' && <Note kind="warning">{t('tray.undone')}</Note>}
    </>
  );
}

function MessageView({ message }: { message: MessageDetail }): ReactNode {
  const { t } = useTranslation();
  const [isDismissing, setDismissing] = useState(false);
  const { id, from, fromName, handledAt, handledBy, reason, text } = message;
  // Apart from a bounce, only a signed mail is recorded with no officer.
  const isSigned = message.status === 'recorded' && !handledBy && message.kind !== 'bounce';
  return (
    <>
      <PageHeader
        title={message.subject || t('tray.noSubject')}
        badge={<MessageTags message={message} />}
        back={{ to: '/correspondence', label: t('tray.title') }}
      >
        <DownloadButton href={`/api/v1/correspondence/${id}/source`}>
          {t('tray.download')}
        </DownloadButton>
        <TryAgain message={message} />
        {message.status === 'waiting' && (
          <Button variant="default" onClick={() => setDismissing(true)}>
            {t('tray.dismiss.name')}
          </Button>
        )}
      </PageHeader>
      <Stack>
        <Notes message={message} />
        <Panel
          title={t('tray.message')}
          description={t(isSigned ? 'peer.signedMail' : 'tray.unproven')}
        >
          <Stack>
            <Facts
              facts={[
                [
                  t('tray.from'),
                  from && (
                    <span className="user-text">{fromName ? `${fromName} <${from}>` : from}</span>
                  ),
                ],
                [t('tray.receivedOn'), <Day value={message.receivedOn} />],
                [t('tray.handledOn'), handledAt && <Day value={handledAt} />],
                [t('tray.handledBy'), handledBy],
                [t('tray.reason'), reason && <span className="user-text">{reason}</span>],
              ]}
            />
            <MessageFiles message={message} />
            {text && (
              <div
                className="user-text"
                style={{ maxHeight: 420, overflowY: 'auto' }}
                tabIndex={0}
                role="group"
                aria-label={t('tray.text')}
              >
                {text}
              </div>
            )}
          </Stack>
        </Panel>
        <RecordPanel message={message} />
      </Stack>
      {isDismissing && <DismissDialog message={message} onClose={() => setDismissing(false)} />}
    </>
  );
}

export function MessagePage(): ReactNode {
  const id = useParams().id!;
  const query = useQuery({
    queryKey: ['message', id],
    queryFn: () => call(api.GET('/api/v1/correspondence/{id}', { params: { path: { id } } })),
    gcTime: 0,
  });
  return <Loaded query={query}>{(message) => <MessageView key={id} message={message} />}</Loaded>;
}
