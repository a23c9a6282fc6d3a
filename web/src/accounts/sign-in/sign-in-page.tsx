import { Anchor, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useInstallation } from '../../api/session';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Form } from '../forms/form';
import { PasswordField } from '../forms/password-field';
import { useFields } from '../forms/use-fields';
import { ProviderButtons } from '../single-sign-on/provider-buttons';
import { DemoEntry } from './demo-entry';
import { SecondStep } from './second-step';
import { useSignIn } from './use-sign-in';

export function SignInPage(): ReactNode {
  const { t } = useTranslation();
  const { demo, providers } = useInstallation();
  const signIn = useSignIn();
  const { withPassword, step } = signIn;
  const { values, names, field } = useFields({ email: '', password: '' }, withPassword.error);

  if (step) return <SecondStep signIn={signIn} step={step} />;
  return (
    <>
      <PageHeader title={t('accounts.signIn.title')} description={t('accounts.signIn.text')} />
      <Stack>
        {demo && <DemoEntry enter={signIn.asDemoUser} />}
        <ProviderButtons />
        <Panel title={providers.length > 0 && t('accounts.sso.orPassword')}>
          <Form
            action={withPassword}
            besideFields={names}
            submitLabel={t('accounts.signIn.title')}
            onSubmit={() => withPassword.mutate(values)}
            aside={
              <Anchor component={Link} to="/forgot-password" size="sm">
                {t('accounts.forgot.title')}
              </Anchor>
            }
          >
            <TextInput
              label={t('accounts.email')}
              inputMode="email"
              autoComplete="username"
              autoCapitalize="none"
              autoFocus={!demo && providers.length === 0}
              {...field('email')}
            />
            <PasswordField label={t('accounts.password.title')} {...field('password')} />
          </Form>
        </Panel>
      </Stack>
    </>
  );
}
