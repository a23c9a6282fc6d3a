import { Button, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useInstallation } from '../../api/session';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { Loaded } from '../../components/states';
import type { SignIn } from './use-sign-in';

const ROLE_ORDER = ['officer', 'admin', 'operator'];

export function DemoEntry({ enter }: { enter: SignIn['asDemoUser'] }): ReactNode {
  const { t } = useTranslation();
  const { administrations } = useInstallation();
  const users = useQuery({
    queryKey: ['demo-users'],
    queryFn: () => call(api.GET('/api/v1/demo/users')),
    select: ({ items }) =>
      items.toSorted((a, b) => ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role)),
  });
  return (
    <Panel title={t('accounts.demo.title')} description={t('accounts.demo.text')}>
      <Stack>
        <Loaded query={users}>
          {(all) => (
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              {administrations.map(({ code, name }) => (
                <Stack key={code} gap="xs" role="group" aria-label={name}>
                  <Text fw={600} size="sm">
                    {name} · {t(`country.${code}`)}
                  </Text>
                  {all
                    .filter(({ administration }) => administration === code)
                    .map(({ id, role, operator }) => (
                      <Button
                        key={id}
                        variant="default"
                        justify="flex-start"
                        loading={enter.isPending && enter.variables === id}
                        onClick={() => enter.mutate(id)}
                      >
                        {[t(`role.${role}`), operator].filter(Boolean).join(' · ')}
                      </Button>
                    ))}
                </Stack>
              ))}
            </SimpleGrid>
          )}
        </Loaded>
        <ProblemAlert error={enter.error} />
      </Stack>
    </Panel>
  );
}
