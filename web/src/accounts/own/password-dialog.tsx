import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { PasswordField } from '../forms/password-field';
import { useFields } from '../forms/use-fields';

/** Asks for the password again before a change to the second factor. */
export function PasswordDialog<Output>(props: {
  title: string;
  consequence?: string;
  danger?: boolean;
  perform: (currentPassword: string) => Promise<Output>;
  onDone: (output: Output) => void;
  onClose: () => void;
}): ReactNode {
  const { perform, onDone, ...dialog } = props;
  const { t } = useTranslation();
  const { hasPassword } = useMe();
  const action = useAction((password: string) => perform(password), onDone);
  const { values, names, field } = useFields({ currentPassword: '' }, action.error);
  return (
    <ConfirmDialog
      {...dialog}
      confirmLabel={t('accounts.continue')}
      action={action}
      besideFields={names}
      onConfirm={() => action.mutate(values.currentPassword)}
    >
      {hasPassword && (
        <PasswordField
          label={t('accounts.password.current')}
          data-autofocus
          {...field('currentPassword')}
        />
      )}
    </ConfirmDialog>
  );
}
