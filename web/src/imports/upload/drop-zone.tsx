import { Button, FileButton, Stack, Text } from '@mantine/core';
import { IconFileUpload } from '@tabler/icons-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_FILE_BYTES, MEGABYTE } from '../../../../src/modules/exchange/reading/limits';
import { Note } from '../../components/note';
import classes from './upload.module.css';

export function DropZone({
  hint,
  maxBytes = MAX_FILE_BYTES,
  onFile,
}: {
  hint: string;
  maxBytes?: number;
  onFile: (file: File) => void;
}): ReactNode {
  const { t } = useTranslation();
  const [isOver, setOver] = useState(false);
  const [fault, setFault] = useState<string>();

  async function take([file, another]: File[]): Promise<void> {
    if (!file || another) return setFault(t('imports.drop.oneFile'));
    if (file.size > maxBytes) {
      return setFault(t('codes.file-too-large', { max: maxBytes / MEGABYTE }));
    }
    // A copy: what is committed must be what was previewed, even if the file is saved again meanwhile.
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (bytes) onFile(new File([bytes], file.name.slice(-200)));
    else setFault(t('imports.drop.unreadable'));
  }

  const drag = (event: DragEvent, over: boolean): void => {
    event.preventDefault();
    setOver(over);
  };
  return (
    <Stack>
      {fault && <Note kind="danger">{fault}</Note>}
      <Stack
        className={classes.zone}
        align="center"
        gap="xs"
        data-over={isOver || undefined}
        onDragOver={(event) => drag(event, true)}
        onDragLeave={(event) => drag(event, false)}
        onDrop={(event) => {
          drag(event, false);
          void take([...event.dataTransfer.files]);
        }}
      >
        <IconFileUpload size={40} stroke={1.3} color="var(--mantine-color-gray-6)" aria-hidden />
        <Text fw={600}>{t('imports.drop.title')}</Text>
        <Text c="dimmed" size="sm" maw={520}>
          {hint}
        </Text>
        <FileButton onChange={(file) => file && void take([file])}>
          {(props) => (
            <Button mt="xs" {...props}>
              {t('imports.drop.choose')}
            </Button>
          )}
        </FileButton>
      </Stack>
    </Stack>
  );
}
