import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { SecretDialog } from '../../components/secret-dialog';
import { useFields } from '../forms/use-fields';

const LIFETIMES_IN_DAYS = [30, 90, 365];

/** Tokens expire in real time, so this is the one date that does not follow the legal clock. */
function expiryAfter(days: string): string | null {
  return days ? new Date(Date.now() + Number(days) * 86_400_000).toISOString() : null;
}

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const create = useAction(({ name, days }: { name: string; days: string }) =>
    call(api.POST('/api/v1/me/tokens', { body: { name, expiresAt: expiryAfter(days) } })),
  );
  const { values, names, field } = useFields({ name: '', days: '365' }, create.error);

  if (create.data) {
    return (
      <SecretDialog
        title={create.data.name}
        text={t('accounts.tokens.shownOnce')}
        value={create.data.token}
        onClose={onClose}
      />
    );
  }
  return (
    <ConfirmDialog
      title={t('accounts.tokens.new')}
      consequence={t('accounts.tokens.power')}
      confirmLabel={t('accounts.tokens.create')}
      action={create}
      besideFields={names}
      onConfirm={() => create.mutate(values)}
      onClose={onClose}
    >
      <TextInput label={t('accounts.tokens.purpose')} data-autofocus {...field('name')} />
      <NativeSelect label={t('accounts.tokens.expires')} {...field('days')}>
        {LIFETIMES_IN_DAYS.map((days) => (
          <option key={days} value={days}>
            {t('accounts.tokens.inDays', { days })}
          </option>
        ))}
        <option value="">{t('accounts.never')}</option>
      </NativeSelect>
    </ConfirmDialog>
  );
}
