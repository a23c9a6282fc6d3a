import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { LANGUAGE_NAMES } from '../../i18n/language';
import type { FieldProps } from './use-fields';

export function LanguageField(props: FieldProps): ReactNode {
  const { t } = useTranslation();
  return (
    <NativeSelect
      label={t('accounts.language')}
      data={Object.entries(LANGUAGE_NAMES).map(([value, label]) => ({ value, label }))}
      {...props}
    />
  );
}
