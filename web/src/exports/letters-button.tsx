import { Button, Text } from '@mantine/core';
import { IconMail } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide } from '../api/session';
import { Dialog } from '../components/dialog';
import type { SlotProps } from '../features/slots';
import { LetterList } from './letter-list';

export function LettersButton({ batchId }: SlotProps['batch.buttons']): ReactNode {
  const { t } = useTranslation();
  const [open, setOpen] = useState(false);
  if (!useAbsentSide()) return null;
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconMail size={16} aria-hidden />}
        onClick={() => setOpen(true)}
      >
        {t('exports.letters.title')}
      </Button>
      {open && (
        <Dialog title={t('exports.letters.title')} onClose={() => setOpen(false)}>
          <Text size="sm" c="dimmed" mb="md">
            {t('exports.letters.help')}
          </Text>
          <LetterList on="batches" id={batchId} filters={{ batch: batchId }} />
        </Dialog>
      )}
    </>
  );
}
