import { Button, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useIsStaff, useMe } from '../../api/session';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Panel } from '../../components/panel';
import { PasswordField } from '../forms/password-field';
import { useFields } from '../forms/use-fields';
import { CodeField } from './code-field';
import { leaveFor, useProvider } from './provider';

function LinkingDialog({
  provider,
  onClose,
}: {
  provider: string;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const { email, hasPassword, secondFactor } = useMe();
  const begin = useMutation({
    mutationFn: async (body: Schemas['LinkOwnAccountDto']) =>
      leaveFor(await call(api.POST('/api/v1/me/provider-account', { body })), '/settings/security'),
  });
  const { values, names, field } = useFields({ currentPassword: '', code: '' }, begin.error);
  return (
    <ConfirmDialog
      title={t('accounts.sso.link')}
      consequence={t('accounts.sso.useAddress', { provider, email })}
      confirmLabel={t('accounts.continue')}
      action={begin}
      besideFields={names}
      onConfirm={() => begin.mutate({ ...values, code: values.code || undefined })}
      onClose={onClose}
    >
      {hasPassword && (
        <PasswordField
          label={t('accounts.password.current')}
          data-autofocus
          {...field('currentPassword')}
        />
      )}
      {secondFactor && <CodeField {...field('code')} />}
    </ConfirmDialog>
  );
}

export function OwnProviderPanel(): ReactNode {
  const { t } = useTranslation();
  const { administration, providerAccount } = useMe();
  const provider = useProvider(administration)?.name;
  const isStaff = useIsStaff();
  const [linking, setLinking] = useState(false);
  if (!provider || !isStaff) return null;
  return (
    <Panel title={t('accounts.sso.title')} description={t('accounts.sso.text', { provider })}>
      {providerAccount === null ? (
        <Button variant="default" onClick={() => setLinking(true)}>
          {t('accounts.sso.link')}
        </Button>
      ) : (
        <Text size="sm">{t('accounts.sso.linked', { provider, holder: providerAccount })}</Text>
      )}
      {linking && <LinkingDialog provider={provider} onClose={() => setLinking(false)} />}
    </Panel>
  );
}
