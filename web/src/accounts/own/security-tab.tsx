import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { PasswordPanel } from './password-panel';
import { SecondFactorPanel } from './second-factor-panel';
import { SessionsPanel } from './sessions-panel';

export function SecurityTab(): ReactNode {
  return (
    <Stack>
      <PasswordPanel />
      <SecondFactorPanel />
      <SessionsPanel />
    </Stack>
  );
}
