import { Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Language } from '../../../../src/domain/procedure/language';
import { api, call, type Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Form } from '../forms/form';
import { NewPasswordField } from '../forms/password-field';
import { useFields } from '../forms/use-fields';
import { InvitationPanel } from '../single-sign-on/invitation-panel';
import { SecondStep } from './second-step';
import { useSignIn } from './use-sign-in';

type Entered = Record<'email' | 'name' | 'password', string>;

export function LinkForm(props: { secret: string; link: Schemas['AccountLinkDto'] }): ReactNode {
  const { secret, link } = props;
  const { t, i18n } = useTranslation();
  const navigate = useNavigate();
  const signIn = useSignIn();
  const administration = useAdministrationName()(link.administration);
  const isFirstAdmin = link.purpose === 'first-admin';
  const hasProvider = link.singleSignOn !== 'none';
  const heading = hasProvider ? 'provider' : link.purpose;
  const toSignInPage = (): unknown => navigate('/sign-in', { replace: true });

  const save = useMutation({
    async mutationFn({ email, name, password }: Entered) {
      if (isFirstAdmin) {
        const body = { secret, email, name, password, language: i18n.language as Language };
        await call(api.POST('/api/v1/account-links/first-admin', { body }));
      } else {
        await call(api.POST('/api/v1/account-links/password', { body: { secret, password } }));
      }
      await signIn.withPassword.mutateAsync({ email, password }).catch(toSignInPage);
    },
  });
  const initial = { email: link.email ?? '', name: '', password: '' };
  const { values, names, field } = useFields(initial, save.error);

  if (signIn.step) {
    return <SecondStep signIn={{ ...signIn, restart: toSignInPage }} step={signIn.step} />;
  }
  return (
    <>
      <PageHeader
        title={t(`accounts.link.${heading}.title`)}
        description={t(`accounts.link.${heading}.text`, { administration })}
      />
      <Stack>
        {hasProvider && <InvitationPanel secret={secret} link={link} />}
        {link.singleSignOn !== 'required' && (
          <Panel title={hasProvider && t('accounts.sso.orPassword')}>
            <Form
              action={save}
              secondary={hasProvider}
              besideFields={names}
              submitLabel={t('accounts.link.save')}
              onSubmit={() => save.mutate({ ...values, email: values.email.trim() })}
            >
              {isFirstAdmin && (
                <TextInput label={t('accounts.name')} autoComplete="name" {...field('name')} />
              )}
              <TextInput
                label={t('accounts.email')}
                inputMode="email"
                autoComplete="username"
                readOnly={!isFirstAdmin}
                variant={isFirstAdmin ? 'default' : 'filled'}
                {...field('email')}
              />
              <NewPasswordField {...field('password')} />
            </Form>
          </Panel>
        )}
      </Stack>
    </>
  );
}
