import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { fieldErrors } from '../i18n/problems';

export function NoteField({
  text,
  onChange,
  error,
  rows,
}: {
  text: string;
  onChange: (text: string) => void;
  error: unknown;
  rows: number;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Textarea
      label={t('notes.new')}
      data-autofocus
      rows={rows}
      resize="vertical"
      value={text}
      error={fieldErrors(error).text}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}
