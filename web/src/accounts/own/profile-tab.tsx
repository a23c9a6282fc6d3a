import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAdministrationName, useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { Facts } from '../../components/facts';
import { Panel } from '../../components/panel';
import { toast } from '../../components/toast';
import { Form } from '../forms/form';
import { LanguageField } from '../forms/language-field';
import { useFields } from '../forms/use-fields';

function ProfileForm(): ReactNode {
  const { t } = useTranslation();
  const { name, language } = useMe();
  const save = useAction(
    (body: Schemas['ChangeProfileDto']) => call(api.PATCH('/api/v1/me', { body })),
    () => toast(t('common.saved')),
  );
  const { values, names, field } = useFields({ name, language }, save.error);
  return (
    <Form
      action={save}
      besideFields={names}
      submitLabel={t('common.save')}
      onSubmit={() => save.mutate(values)}
    >
      <TextInput label={t('accounts.name')} autoComplete="name" {...field('name')} />
      <LanguageField {...field('language')} />
    </Form>
  );
}

export function ProfileTab(): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const administration = useAdministrationName()(me.administration);
  return (
    <Stack>
      <Panel title={t('accounts.profile.title')} description={t('accounts.profile.text')}>
        {/* The language can also be changed from the top of the page. */}
        <ProfileForm key={me.language} />
      </Panel>
      <Panel title={t('accounts.profile.account')} description={t('accounts.profile.byAdmin')}>
        <Facts
          facts={[
            [t('accounts.email'), me.email],
            [t('accounts.role'), t(`role.${me.role}`)],
            [t('accounts.settings.title'), administration],
            [t('role.operator'), me.operator],
          ]}
        />
      </Panel>
    </Stack>
  );
}
