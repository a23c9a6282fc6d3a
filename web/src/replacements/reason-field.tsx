import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

export function ReasonField({
  value,
  error,
  onChange,
}: {
  value: string;
  error: string | undefined;
  onChange: (reason: string) => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Textarea
      label={t('replacements.reason')}
      description={t('replacements.reasonHelp')}
      required
      rows={2}
      resize="vertical"
      value={value}
      error={error}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}
