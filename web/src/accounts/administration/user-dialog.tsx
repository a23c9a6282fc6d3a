import { Autocomplete, Radio, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { useOperators } from '../../api/use-operators';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { LanguageField } from '../forms/language-field';
import { useFields } from '../forms/use-fields';
import { LinkDialog } from './link-dialog';

type User = Schemas['UserDto'];

const ROLES = ['officer', 'admin', 'operator'] as const;

/** Changes `user`, or invites a new one and shows the link. */
export function UserDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const operators = useOperators(me.administration);
  const invite = useAction((body: Schemas['NewUserDto']) =>
    call(api.POST('/api/v1/users', { body })),
  );
  const change = useAction(
    (body: Schemas['NewUserDto']) =>
      call(api.PATCH('/api/v1/users/{id}', { params: { path: { id: user!.id } }, body })),
    onClose,
  );
  const action = user ? change : invite;
  const { name = '', email = '', role = 'officer', language = me.language } = user ?? {};
  const initial = { name, email, role, language, operator: user?.operator ?? '' };
  const { values, names, field } = useFields(initial, action.error);
  const isOperator = values.role === 'operator';

  if (invite.data) {
    return <LinkDialog user={invite.data} link={invite.data.invitation} onClose={onClose} />;
  }
  return (
    <ConfirmDialog
      title={user ? user.name : t('accounts.users.invite')}
      confirmLabel={t(user ? 'common.save' : 'accounts.users.createLink')}
      action={action}
      besideFields={names}
      onConfirm={() =>
        action.mutate({
          ...values,
          email: values.email.trim(),
          operator: isOperator ? values.operator : undefined,
        })
      }
      onClose={onClose}
    >
      <TextInput label={t('accounts.name')} autoComplete="off" data-autofocus {...field('name')} />
      <TextInput
        label={t('accounts.email')}
        inputMode="email"
        autoComplete="off"
        {...field('email')}
      />
      <Radio.Group label={t('accounts.role')} {...field('role')}>
        <Stack gap="xs" mt={6}>
          {ROLES.map((value) => (
            <Radio
              key={value}
              value={value}
              label={t(`role.${value}`)}
              description={t(`accounts.users.may.${value}`)}
            />
          ))}
        </Stack>
      </Radio.Group>
      {isOperator && (
        <Autocomplete
          label={t('accounts.users.operatorName')}
          description={t('accounts.users.operatorHelp')}
          data={operators}
          {...field('operator')}
        />
      )}
      <LanguageField {...field('language')} />
    </ConfirmDialog>
  );
}
