import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useInstallation } from '../../api/session';
import { Note } from '../../components/note';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Form } from '../forms/form';
import { useFields } from '../forms/use-fields';

function ResetByMail(): ReactNode {
  const { t } = useTranslation();
  const ask = useMutation({
    mutationFn: (body: { email: string }) => call(api.POST('/api/v1/password-resets', { body })),
  });
  const { values, names, field } = useFields({ email: '' }, ask.error);
  if (ask.isSuccess) {
    return (
      <div role="status">
        <Note kind="success">{t('accounts.forgot.sent', values)}</Note>
      </div>
    );
  }
  return (
    <Panel>
      <Form
        action={ask}
        besideFields={names}
        submitLabel={t('accounts.forgot.send')}
        onSubmit={() => ask.mutate({ email: values.email.trim() })}
      >
        <TextInput
          label={t('accounts.email')}
          description={t('accounts.forgot.text')}
          inputMode="email"
          autoComplete="username"
          autoFocus
          {...field('email')}
        />
      </Form>
    </Panel>
  );
}

export function ForgotPage(): ReactNode {
  const { t } = useTranslation();
  const { mail, providers } = useInstallation();
  return (
    <>
      <PageHeader
        title={t('accounts.forgot.title')}
        description={providers.length > 0 && t('accounts.sso.forgot')}
        back={{ to: '/sign-in', label: t('accounts.signIn.title') }}
      />
      {mail ? <ResetByMail /> : <Note>{t('accounts.forgot.noMail')}</Note>}
    </>
  );
}
