import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { Note } from '../../components/note';
import { LoadingState } from '../../components/states';
import { DropZone } from './drop-zone';
import { useKeptImport } from './use-kept-import';

/** What a commit did, and where to see it. */
export interface Done {
  text: string;
  to: string;
  linkLabel: string;
  moreButtons?: ReactNode;
  /** The requests to which the file gave a response, if no row was left out. */
  answered?: string[];
}

export interface ReviewProps<Said> {
  file: File;
  corrections: Said;
  onChange: (changes: Partial<Said>) => void;
  onReset: () => void;
  onDone: (done: Done) => void;
}

/** Choose a file, review it, and be told what was recorded. The review is kept under `name`. */
export function ImportSteps<Said>({
  name,
  hint,
  noCorrections,
  review: Review,
}: {
  name: string;
  hint: string;
  noCorrections: Said;
  review: (props: ReviewProps<Said>) => ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const { work, isResumed, isAtRisk, save, discard } = useKeptImport<Said>(name);
  const [done, setDone] = useState<Done>();
  // If this fails, the message goes on waiting, and its page offers to mark it.
  const mark = useAction(({ id, requests }: { id: string; requests: string[] }, headers) =>
    call(
      api.POST('/api/v1/correspondence/{id}/recorded', {
        params: { path: { id } },
        body: { requests },
        headers,
      }),
    ),
  );
  if (work === undefined) return <LoadingState />;
  if (work) {
    return (
      <Stack>
        {isResumed && !work.messageId && <Note>{t('imports.resumed')}</Note>}
        {isAtRisk && <Note kind="warning">{t('imports.notKept')}</Note>}
        <Review
          file={work.file}
          corrections={work.said}
          onChange={(changes) => save({ ...work, said: { ...work.said, ...changes } })}
          onReset={discard}
          onDone={(result) => {
            discard();
            if (work.isWholeMessage && result.answered?.length)
              mark.mutate({ id: work.messageId!, requests: result.answered });
            const back = { to: `/correspondence/${work.messageId}`, linkLabel: t('tray.back') };
            setDone({ ...result, ...(work.messageId && back) });
          }}
        />
      </Stack>
    );
  }
  if (!done) return <DropZone hint={hint} onFile={(file) => save({ file, said: noCorrections })} />;
  return (
    <Stack>
      <div role="status">
        <Note kind="success">{done.text}</Note>
      </div>
      <Group gap="xs">
        <Button component={Link} to={done.to} autoFocus>
          {done.linkLabel}
        </Button>
        {done.moreButtons}
        <Button variant="default" onClick={() => setDone(undefined)}>
          {t('imports.importAnother')}
        </Button>
      </Group>
    </Stack>
  );
}
