import { Button, Group, Stack } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from './dialog';
import { Note } from './note';
import { ProblemAlert } from './problem-alert';

export interface ConfirmDialogProps {
  title: string;
  /** What confirming does, with its date. */
  consequence?: ReactNode;
  confirmLabel: string;
  danger?: boolean;
  disabled?: boolean;
  /** The `useAction` that `onConfirm` starts. */
  action: { isPending: boolean; error: unknown };
  /** The fields whose errors `children` show themselves. */
  besideFields?: readonly string[];
  onConfirm: () => void;
  onClose: () => void;
  children?: ReactNode;
}

/** A form in a dialog, open for as long as it is rendered. A stray click outside loses nothing. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { t } = useTranslation();
  const { action, onClose } = props;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // React carries a portal's events up to the form that opened it.
    event.stopPropagation();
    if (!action.isPending) props.onConfirm();
  };
  return (
    <Dialog title={props.title} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          {props.children}
          {props.consequence && (
            <Note kind={props.danger ? 'warning' : 'info'}>{props.consequence}</Note>
          )}
          <ProblemAlert error={action.error} besideFields={props.besideFields} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              {t('common.cancel')}
            </Button>
            <Button
              type="submit"
              color={props.danger ? 'red' : undefined}
              loading={action.isPending}
              disabled={props.disabled}
            >
              {props.confirmLabel}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
