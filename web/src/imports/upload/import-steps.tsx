import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Note } from '../../components/note';
import { DropZone } from './drop-zone';

/** What a commit did, and where to see it. */
export interface Done {
  text: string;
  to: string;
  linkLabel: string;
}

export interface ReviewProps {
  file: File;
  onReset: () => void;
  onDone: (done: Done) => void;
}

/** Choose a file, review it, and be told what was recorded. */
export function ImportSteps({
  hint,
  review: Review,
}: {
  hint: string;
  review: (props: ReviewProps) => ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const [step, setStep] = useState<{ file?: File; done?: Done }>({});
  const { file, done } = step;
  if (file)
    return <Review file={file} onReset={() => setStep({})} onDone={(done) => setStep({ done })} />;
  if (!done) return <DropZone hint={hint} onFile={(file) => setStep({ file })} />;
  return (
    <Stack>
      <div role="status">
        <Note kind="success">{done.text}</Note>
      </div>
      <Group gap="xs">
        <Button component={Link} to={done.to} autoFocus>
          {done.linkLabel}
        </Button>
        <Button variant="default" onClick={() => setStep({})}>
          {t('imports.importAnother')}
        </Button>
      </Group>
    </Stack>
  );
}
