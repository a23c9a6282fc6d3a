import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { PasswordField } from './password-field';
import { useFields } from './use-fields';

type Proof = { currentPassword: string; code: string };

/** Asks for the password again before a change to the second factor, and for a code if there is one. */
export function PasswordDialog<Output>(props: {
  title: string;
  consequence?: string;
  danger?: boolean;
  perform: (proof: Proof) => Promise<Output>;
  onDone: (output: Output) => void;
  onClose: () => void;
}): ReactNode {
  const { perform, onDone, ...dialog } = props;
  const { t } = useTranslation();
  const { hasPassword, secondFactor } = useMe();
  const action = useAction((proof: Proof) => perform(proof), onDone);
  const { values, names, field } = useFields({ currentPassword: '', code: '' }, action.error);
  return (
    <ConfirmDialog
      {...dialog}
      confirmLabel={t('accounts.continue')}
      action={action}
      besideFields={names}
      onConfirm={() => action.mutate(values)}
    >
      {hasPassword && (
        <PasswordField
          label={t('accounts.password.current')}
          data-autofocus
          {...field('currentPassword')}
        />
      )}
      {secondFactor && (
        <TextInput
          label={t('accounts.factor.code')}
          description={t('accounts.factor.orRecovery')}
          autoComplete="one-time-code"
          {...field('code')}
        />
      )}
    </ConfirmDialog>
  );
}
