import { Button } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { toast } from '../components/toast';
import { useKeptState } from '../components/use-kept-state';
import type { Scope, SlotProps } from '../features/slots';
import { useReferences } from '../requests/parts/use-references';
import { NoteField } from './note-field';

function NoteDialog({ scope, onClose }: { scope: Scope; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const { data: requests, error } = useReferences(scope);
  const [text, setText, forget] = useKeptState('note on many', '');
  const add = useAction(
    (body: { text: string; requests: string[] }, headers) =>
      call(api.POST('/api/v1/bulk/notes', { body, headers })),
    () => {
      forget();
      toast(t('notes.added'));
      onClose();
    },
  );
  const count = requests ? ` (${t('register.count', { count: requests.length })})` : '';
  return (
    <ConfirmDialog
      title={t('notes.button') + count}
      consequence={t('notes.whoReads')}
      confirmLabel={t('notes.add')}
      disabled={!requests?.length || !text.trim()}
      action={{ isPending: add.isPending, error: add.error ?? error }}
      besideFields={['text']}
      onConfirm={() => add.mutate({ text, requests: requests! })}
      onClose={onClose}
      onDiscard={forget}
    >
      <NoteField
        text={text}
        onChange={(typed) => setText(() => typed)}
        error={add.error}
        rows={4}
      />
    </ConfirmDialog>
  );
}

/** The selection stays as it is, since a note is often followed by an act on the same requests. */
export function NoteButton({ scope, sample }: SlotProps['bulk.buttons']): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setIsOpen] = useState(false);
  if (sample.length === 0) return null;
  return (
    <>
      <Button
        size="xs"
        variant="default"
        leftSection={<IconLock size={14} aria-hidden />}
        onClick={() => setIsOpen(true)}
      >
        {t('notes.button')}
      </Button>
      {isOpen && <NoteDialog scope={scope} onClose={() => setIsOpen(false)} />}
    </>
  );
}
