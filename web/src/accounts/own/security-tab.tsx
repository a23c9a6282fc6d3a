import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMe } from '../../api/session';
import { OwnProviderPanel } from '../single-sign-on/own-panel';
import { PasswordPanel } from './password-panel';
import { SecondFactorPanel } from './second-factor-panel';
import { SessionsPanel } from './sessions-panel';

export function SecurityTab(): ReactNode {
  const { hasPassword, providerAccount, singleSignOnRequired } = useMe();
  const usesPassword = !singleSignOnRequired && (hasPassword || providerAccount === null);
  return (
    <Stack>
      <OwnProviderPanel />
      {usesPassword && <PasswordPanel />}
      {usesPassword && <SecondFactorPanel />}
      <SessionsPanel />
    </Stack>
  );
}
