import { Button, Group, Stack } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { FormEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { useAction } from '../api/use-action';
import { usePages } from '../api/use-pages';
import { LoadMore } from '../components/load-more';
import { Panel } from '../components/panel';
import { ProblemAlert } from '../components/problem-alert';
import { Loaded } from '../components/states';
import { Tag } from '../components/tag';
import { useKeptState } from '../components/use-kept-state';
import type { SlotProps } from '../features/slots';
import { NoteEntry } from './note-entry';
import { NoteField } from './note-field';

const NOTES_PER_PAGE = 10;

function NotesPanel({ on, id }: { on: 'requests' | 'batches'; id: string }): ReactNode {
  const { t } = useTranslation();
  const route = `/api/v1/${on}/{id}/notes` as const;
  const path = { id };
  const pages = usePages(['notes', id], (cursor) =>
    call(api.GET(route, { params: { path, query: { cursor, limit: NOTES_PER_PAGE } } })),
  );
  const [text, setText, forget] = useKeptState(`note ${id}`, '');
  const add = useAction(
    (body: { text: string }, headers) => call(api.POST(route, { params: { path }, body, headers })),
    forget,
  );
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!add.isPending) add.mutate({ text });
  };
  return (
    // A printed page may be handed to the other side.
    <div className="no-print">
      <Panel
        title={t('notes.title')}
        description={t('notes.whoReads')}
        actions={
          <Tag tone="violet" icon={IconLock}>
            {t('notes.private')}
          </Tag>
        }
      >
        <Stack gap="sm">
          <form onSubmit={submit}>
            <Stack gap="xs">
              <NoteField
                text={text}
                onChange={(typed) => setText(() => typed)}
                error={add.error}
                rows={2}
              />
              <ProblemAlert error={add.error} besideFields={['text']} />
              <Group justify="flex-end">
                <Button
                  type="submit"
                  variant="default"
                  size="xs"
                  disabled={!text.trim()}
                  loading={add.isPending}
                >
                  {t('notes.add')}
                </Button>
              </Group>
            </Stack>
          </form>
          <Loaded query={pages}>
            {(notes) =>
              notes.map((note) => (
                <NoteEntry key={note.id} note={note} inBatch={on === 'batches'} />
              ))
            }
          </Loaded>
          <LoadMore pages={pages} />
        </Stack>
      </Panel>
    </div>
  );
}

// The keys keep what was typed for one request from following the user to the next.
export function RequestNotesPanel({ request: { id } }: SlotProps['request.main']): ReactNode {
  return <NotesPanel key={id} on="requests" id={id} />;
}

export function BatchNotesPanel({ batchId }: SlotProps['batch.panels']): ReactNode {
  return <NotesPanel key={batchId} on="batches" id={batchId} />;
}
