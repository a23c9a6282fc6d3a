import { Anchor, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import { api, call, fileBody } from '../api/client';
import { useToday } from '../api/session';
import { useAction } from '../api/use-action';
import type { Pages } from '../api/use-pages';
import { ConfirmDialog } from '../components/confirm-dialog';
import { type Column, DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { DayInput } from '../components/day-input';
import { Facts } from '../components/facts';
import { LoadMore } from '../components/load-more';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { DropZone } from '../imports/upload/drop-zone';
import { MessageTags } from './message-tags';
import { type Message, useMailbox, useMessages } from './queries';

/** As the server takes it. A mail that is past its limits still waits in the tray. */
const MAX_DROPPED_BYTES = 64 * 1024 * 1024;

function MessageTable({ title, pages }: { title: string; pages: Pages<Message> }): ReactNode {
  const { t } = useTranslation();
  const columns: Column<Message>[] = [
    {
      label: t('tray.subject'),
      bare: true,
      cell: ({ id, subject }) => (
        <Anchor component={Link} to={`/correspondence/${id}`} inherit className="user-text">
          {subject || t('tray.noSubject')}
        </Anchor>
      ),
    },
    { label: t('tray.from'), cell: ({ from }) => <span className="user-text">{from}</span> },
    {
      label: t('tray.receivedOn'),
      width: 130,
      cell: ({ receivedOn }) => <Day value={receivedOn} short />,
    },
    {
      label: t('tray.requests'),
      width: 150,
      cell: ({ requests: { length: count, 0: first } }) =>
        count > 1 ? t('register.count', { count }) : (first ?? t('tray.none')),
    },
    {
      label: t('tray.status'),
      bare: true,
      width: 170,
      cell: (message) => <MessageTags message={message} />,
    },
  ];
  return (
    <Panel title={title} flush>
      <Loaded query={pages}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState title={t('tray.empty')} />
          ) : (
            <DataTable caption={title} columns={columns} rows={rows} rowKey={({ id }) => id} />
          )
        }
      </Loaded>
      <LoadMore pages={pages} />
    </Panel>
  );
}

export function WaitingMail(): ReactNode {
  const { t } = useTranslation();
  return <MessageTable title={t('tray.waiting')} pages={useMessages('waiting')} />;
}

export function UnreadNote(): ReactNode {
  const { t } = useTranslation();
  const { reading, failure } = useMailbox().data ?? {};
  if (reading !== 'failing' && reading !== 'stopped') return null;
  return (
    <Note kind="warning" title={t(`tray.mailbox.readings.${reading}`)}>
      {t('tray.mailbox.unread')} {reading === 'failing' && <span lang="en">{failure}</span>}
    </Note>
  );
}

/** The day of a letter decides what it can still do, so it is never assumed. */
function DropDialog({ file, onClose }: { file: File; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const [day, setDay] = useState('');
  const drop = useAction(
    (receivedOn: string) =>
      call(
        api.POST('/api/v1/correspondence', {
          params: { query: { receivedOn } },
          ...fileBody(file),
        }),
      ),
    ({ id }) => void navigate(`/correspondence/${id}`),
  );
  return (
    <ConfirmDialog
      title={file.name}
      consequence={t('tray.drop.effect')}
      confirmLabel={t('tray.drop.confirm')}
      action={drop}
      onConfirm={() => drop.mutate(day)}
      onClose={onClose}
    >
      <DayInput
        label={t('tray.receivedOn')}
        required
        max={useToday()}
        value={day}
        onChange={setDay}
      />
    </ConfirmDialog>
  );
}

export function TrayPage(): ReactNode {
  const { t } = useTranslation();
  const [file, setFile] = useState<File>();
  return (
    <>
      <PageHeader title={t('tray.title')} description={t('tray.description')} />
      <Stack>
        <UnreadNote />
        <WaitingMail />
        <DropZone hint={t('tray.drop.hint')} maxBytes={MAX_DROPPED_BYTES} onFile={setFile} />
        <MessageTable title={t('tray.all')} pages={useMessages()} />
      </Stack>
      {file && <DropDialog file={file} onClose={() => setFile(undefined)} />}
    </>
  );
}

export function MailboxTab(): ReactNode {
  const { t } = useTranslation();
  return (
    <Loaded query={useMailbox()}>
      {({ reading, readAt, replyTo, repliesGoNowhere, bouncesGoNowhere }) => (
        <Panel title={t('tray.title')}>
          <Stack>
            <UnreadNote />
            {repliesGoNowhere && <Note kind="warning">{t('tray.mailbox.repliesGoNowhere')}</Note>}
            {bouncesGoNowhere && <Note kind="warning">{t('tray.mailbox.bouncesGoNowhere')}</Note>}
            {reading === 'off' && <Note>{t('tray.mailbox.off')}</Note>}
            <Facts
              facts={[
                [t('tray.status'), t(`tray.mailbox.readings.${reading}`)],
                [t('tray.mailbox.readAt'), readAt && <Day value={readAt} time />],
                [t('tray.mailbox.replyTo'), replyTo.join(', ')],
              ]}
            />
          </Stack>
        </Panel>
      )}
    </Loaded>
  );
}
