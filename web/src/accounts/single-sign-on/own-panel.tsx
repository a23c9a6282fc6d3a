import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useIsStaff, useMe } from '../../api/session';
import { Panel } from '../../components/panel';
import { PasswordDialog } from '../forms/password-dialog';
import { leaveFor, useProvider } from './provider';

export function OwnProviderPanel(): ReactNode {
  const { t } = useTranslation();
  const { administration, email, providerAccount } = useMe();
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
      {linking && (
        <PasswordDialog
          title={t('accounts.sso.link')}
          consequence={t('accounts.sso.useAddress', { provider, email })}
          perform={({ currentPassword, code }) => {
            const body = { currentPassword, code: code || undefined };
            return call(api.POST('/api/v1/me/provider-account', { body }));
          }}
          onDone={(begun) => leaveFor(begun, '/settings/security')}
          onClose={() => setLinking(false)}
        />
      )}
    </Panel>
  );
}
