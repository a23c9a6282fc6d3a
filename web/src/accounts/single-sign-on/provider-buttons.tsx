import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { useAdministrationName, useInstallation } from '../../api/session';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { useProviderSignIn } from './provider';

export function ProviderButtons(): ReactNode {
  const { t } = useTranslation();
  const { providers } = useInstallation();
  const nameOf = useAdministrationName();
  const signIn = useProviderSignIn(useSearchParams()[0].get('next') ?? '/');
  if (providers.length === 0) return null;
  return (
    <Panel title={t('accounts.sso.title')} description={t('accounts.sso.forStaff')}>
      <Stack gap="xs">
        {providers.map(({ administration, name }) => (
          <Button
            key={administration}
            variant="default"
            h="auto"
            py="xs"
            styles={{ label: { whiteSpace: 'normal', lineHeight: 1.3 } }}
            loading={signIn.isPending && signIn.variables.administration === administration}
            onClick={() => signIn.mutate({ administration })}
          >
            {t('accounts.sso.signIn', { provider: name })} ({nameOf(administration)})
          </Button>
        ))}
        <ProblemAlert error={signIn.error} />
      </Stack>
    </Panel>
  );
}
