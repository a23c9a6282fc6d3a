import { Button, Group, Stack } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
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
  /** For a dialog that keeps what was typed when it is closed: Cancel alone throws that away. */
  onDiscard?: () => void;
  children?: ReactNode;
}

const TEXT_FIELDS = 'textarea, input:is(:not([type]), [type=text], [type=email], [type=url])';

/** A form in a dialog, open for as long as it is rendered. A stray click or Escape loses no text. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { t } = useTranslation();
  const { action, onClose, onDiscard } = props;
  const [hasText, setHasText] = useState(false);
  const noteText = ({ currentTarget }: FormEvent): void =>
    setHasText(
      [...currentTarget.querySelectorAll<HTMLInputElement>(TEXT_FIELDS)].some(({ value }) =>
        value.trim(),
      ),
    );
  const cancel = (): void => {
    onDiscard?.();
    onClose();
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // React carries a portal's events up to the form that opened it.
    event.stopPropagation();
    if (!action.isPending) props.onConfirm();
  };
  return (
    <Dialog title={props.title} onClose={onClose} closeOnEscape={!hasText || !!onDiscard}>
      <form onSubmit={submit} onInput={noteText}>
        <Stack>
          {props.children}
          {props.consequence && (
            <Note kind={props.danger ? 'warning' : 'info'}>{props.consequence}</Note>
          )}
          <ProblemAlert error={action.error} besideFields={props.besideFields} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={cancel}>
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
