import { Button, Checkbox } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '../../../../src/modules/accounts/caller';
import { api, call, type Schemas } from '../../api/client';
import { ApiProblem } from '../../api/problem';
import { useMe } from '../../api/session';
import { Note } from '../../components/note';
import { ProblemAlert } from '../../components/problem-alert';
import { useProvider, useProviderSignIn } from './provider';

async function readUnlinkedStaff(cursor?: string): Promise<string[]> {
  const query = { cursor, limit: 200 };
  const { items, nextCursor } = await call(api.GET('/api/v1/users', { params: { query } }));
  const names = items
    .filter((user) => user.active && isStaff(user) && user.providerAccount === null)
    .map(({ name }) => name);
  return nextCursor ? [...names, ...(await readUnlinkedStaff(nextCursor))] : names;
}

function WhoIsShutOut(): ReactNode {
  const { t } = useTranslation();
  const { data } = useQuery({ queryKey: ['unlinked-staff'], queryFn: () => readUnlinkedStaff() });
  if (!data?.length) return null;
  return <Note kind="warning">{t('accounts.sso.shutOut', { users: data.join(', ') })}</Note>;
}

/** The part of an Administration's settings that concerns its provider. `error` is that of saving. */
export function Requirement(props: {
  saved: Schemas['AdministrationSettingsDto'];
  checked: boolean;
  secondFactor: boolean;
  error: unknown;
  onChange: (checked: boolean) => void;
}): ReactNode {
  const { saved, checked, secondFactor, error } = props;
  const { t } = useTranslation();
  const { administration, providerAccount } = useMe();
  const own = useProvider(administration);
  const signIn = useProviderSignIn('/settings/administration');
  if (!own) return null;
  const provider = own.name;
  const isBarred = secondFactor && !own.secondFactor;
  const mustProve = error instanceof ApiProblem && error.code === 'would-lock-out';
  return (
    <>
      {isBarred && (
        <Note kind="warning">{t('codes.provider-without-second-factor', { provider })}</Note>
      )}
      <Checkbox
        label={t('accounts.sso.require')}
        description={t('accounts.sso.requireHelp', { provider })}
        checked={checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {checked && !saved.requireSingleSignOn && <WhoIsShutOut />}
      {mustProve && providerAccount !== null && !isBarred && (
        <Button
          variant="default"
          style={{ alignSelf: 'flex-start' }}
          loading={signIn.isPending}
          onClick={() => signIn.mutate({ administration, secondFactor })}
        >
          {t('accounts.sso.signIn', { provider })}
        </Button>
      )}
      <ProblemAlert error={signIn.error} />
    </>
  );
}
