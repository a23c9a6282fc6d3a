import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FieldProps } from '../forms/use-fields';

export function CodeField(field: FieldProps): ReactNode {
  const { t } = useTranslation();
  return (
    <TextInput
      label={t('accounts.factor.code')}
      description={t('accounts.factor.orRecovery')}
      autoComplete="one-time-code"
      {...field}
    />
  );
}
