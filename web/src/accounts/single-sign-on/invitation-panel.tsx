import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { Form } from '../forms/form';
import { useFields } from '../forms/use-fields';
import { leaveFor, useProvider } from './provider';

/** Spends an invitation or a reset link on linking an account, in place of choosing a password. */
export function InvitationPanel(props: {
  secret: string;
  link: Schemas['AccountLinkDto'];
}): ReactNode {
  const { secret, link } = props;
  const { t } = useTranslation();
  const provider = useProvider(link.administration)?.name;
  const begin = useMutation({
    async mutationFn(code: string) {
      const body = { secret, code: code || undefined };
      leaveFor(await call(api.POST('/api/v1/account-links/provider-account', { body })), '/');
    },
  });
  const { values, names, field } = useFields({ code: '' }, begin.error);
  if (!provider) return <Note kind="warning">{t('codes.no-provider')}</Note>;
  return (
    <Panel
      title={t('accounts.sso.title')}
      description={t('accounts.sso.useAddress', { provider, email: link.email })}
    >
      <Form
        action={begin}
        besideFields={link.secondFactor ? names : []}
        submitLabel={t('accounts.sso.signIn', { provider })}
        onSubmit={() => begin.mutate(values.code)}
      >
        {link.secondFactor && (
          <TextInput
            label={t('accounts.factor.code')}
            description={t('accounts.factor.orRecovery')}
            autoComplete="one-time-code"
            {...field('code')}
          />
        )}
      </Form>
    </Panel>
  );
}
