import { Anchor, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Form } from '../forms/form';
import { useFields } from '../forms/use-fields';
import { SecondFactorSetUp } from '../second-factor/set-up';
import type { SignIn, Step } from './use-sign-in';

/** After a right password: give the code, or set up the second factor that is required. */
export function SecondStep({ signIn, step }: { signIn: SignIn; step: Step }): ReactNode {
  const { t } = useTranslation();
  const { withPassword } = signIn;
  const { values, names, field } = useFields({ code: '' }, withPassword.error);

  if (step.name === 'set-up') {
    return (
      <>
        <PageHeader
          title={t('accounts.factor.setUp')}
          description={t('accounts.factor.required')}
        />
        <Panel>
          <SecondFactorSetUp totp={step.totp} onDone={signIn.finish} />
        </Panel>
      </>
    );
  }
  return (
    <>
      <PageHeader title={t('accounts.factor.title')} description={step.credentials.email} />
      <Panel>
        <Form
          action={withPassword}
          besideFields={names}
          submitLabel={t('accounts.signIn.title')}
          onSubmit={() => withPassword.mutate({ ...step.credentials, ...values })}
          aside={
            <Anchor component="button" type="button" size="sm" onClick={signIn.restart}>
              {t('common.cancel')}
            </Anchor>
          }
        >
          <TextInput
            label={t('accounts.factor.code')}
            description={t('accounts.factor.orRecovery')}
            autoComplete="one-time-code"
            autoFocus
            {...field('code')}
          />
        </Form>
      </Panel>
    </>
  );
}
