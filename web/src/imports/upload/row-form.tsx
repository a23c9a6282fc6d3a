import { Button, Group, Stack } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '../../components/dialog';

interface Props {
  row: number;
  onApply: () => void;
  onLeaveOut: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** The dialog in which one row is corrected or left out. Either closes it. */
export function RowForm({ row, onApply, onLeaveOut, onClose, children }: Props): ReactNode {
  const { t } = useTranslation();
  const closing = (act: () => void) => (event: FormEvent) => {
    event.preventDefault();
    act();
    onClose();
  };
  return (
    <Dialog title={t('imports.correctRow', { row })} onClose={onClose}>
      <form onSubmit={closing(onApply)}>
        <Stack>
          {children}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" mr="auto" onClick={closing(onLeaveOut)}>
              {t('imports.leaveOut.row')}
            </Button>
            <Button variant="default" onClick={onClose}>
              {t('common.cancel')}
            </Button>
            <Button type="submit">{t('imports.apply')}</Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
