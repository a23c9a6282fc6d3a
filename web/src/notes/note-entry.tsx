import { ActionIcon, Anchor, Group, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, type Schemas } from '../api/client';
import { useMe } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { Day } from '../components/day';
import { Tag } from '../components/tag';
import { requestAddress } from '../requests/parts/request';

type TeamNote = Schemas['NoteDto'];

function DeleteButton({ note: { id, text, requestCount } }: { note: TeamNote }): ReactNode {
  const { t } = useTranslation();
  const [isAsking, setIsAsking] = useState(false);
  const remove = useAction(() => api.DELETE('/api/v1/notes/{id}', { params: { path: { id } } }));
  return (
    <>
      <ActionIcon
        variant="default"
        title={t('notes.delete')}
        aria-label={t('notes.delete')}
        onClick={() => setIsAsking(true)}
      >
        <IconTrash size={16} aria-hidden />
      </ActionIcon>
      {isAsking && (
        <ConfirmDialog
          title={t('notes.delete')}
          consequence={
            requestCount > 1 ? t('notes.deletesMany', { total: requestCount }) : t('notes.deletes')
          }
          confirmLabel={t('notes.delete')}
          danger
          action={remove}
          onConfirm={() => remove.mutate()}
          onClose={() => setIsAsking(false)}
        >
          <Text size="sm" lineClamp={4} className="quotation user-text">
            {text}
          </Text>
        </ConfirmDialog>
      )}
    </>
  );
}

/** It says what the note is on, unless that is just what the page shows. */
export function NoteEntry({ note, inBatch }: { note: TeamNote; inBatch: boolean }): ReactNode {
  const { t } = useTranslation();
  const { author, authorId, writtenAt, batchId, requestCount, reference, text } = note;
  const isOwn = useMe().id === authorId;
  return (
    <Group
      component="article"
      align="start"
      justify="space-between"
      wrap="nowrap"
      pt="sm"
      className="ruled"
    >
      <div style={{ minWidth: 0 }}>
        <Group gap="2px 8px">
          <Text size="sm" fw={650} className="user-text">
            {author}
          </Text>
          <Text size="sm" c="dimmed">
            <Day value={writtenAt} time short />
          </Text>
          {batchId && !inBatch && <Tag>{t('notes.onBatch')}</Tag>}
          {requestCount > 1 && <Tag>{t('notes.onMany', { total: requestCount })}</Tag>}
          {inBatch && reference && (
            <Anchor component={Link} to={requestAddress({ reference })} size="sm">
              {reference}
              {requestCount > 1 && '…'}
            </Anchor>
          )}
        </Group>
        <Text size="sm" className="user-text" style={{ whiteSpace: 'pre-wrap' }}>
          {text}
        </Text>
      </div>
      {isOwn && <DeleteButton note={note} />}
    </Group>
  );
}
