import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { Panel } from '../../components/panel';
import { toast } from '../../components/toast';
import { Form } from '../forms/form';
import { NewPasswordField, PasswordField } from '../forms/password-field';
import { useFields } from '../forms/use-fields';

export function PasswordPanel(): ReactNode {
  const { t } = useTranslation();
  const { email, hasPassword } = useMe();
  const change = useAction(
    (body: Schemas['ChangePasswordDto']) => call(api.PUT('/api/v1/me/password', { body })),
    () => toast(t('accounts.password.changed')),
  );
  const form = useFields({ currentPassword: '', password: '' }, change.error);
  return (
    <Panel title={t('accounts.password.title')} description={t('accounts.password.text')}>
      <Form
        action={change}
        besideFields={form.names}
        submitLabel={t('accounts.password.change')}
        onSubmit={() => change.mutate(form.values, { onSuccess: form.reset })}
      >
        {/* Tells a password manager which entry to update. */}
        <input hidden readOnly autoComplete="username" value={email} />
        {hasPassword && (
          <PasswordField
            label={t('accounts.password.current')}
            {...form.field('currentPassword')}
          />
        )}
        <NewPasswordField {...form.field('password')} />
      </Form>
    </Panel>
  );
}
