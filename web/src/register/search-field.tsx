import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';

/** Searches when the typing pauses. */
export function SearchField({
  value,
  onSearch,
  isBare,
  hint,
}: {
  value: string;
  onSearch: (text: string) => void;
  /** No other field with a label stands beside it. */
  isBare?: boolean;
  hint?: string;
}): ReactNode {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback(onSearch, 250);
  return (
    <TextInput
      type="search"
      label={isBare ? undefined : t('register.search')}
      aria-label={t('register.search')}
      placeholder={hint ?? t('register.searchHint')}
      leftSection={<IconSearch size={16} aria-hidden />}
      maxLength={100}
      value={typed ?? value}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        search(currentTarget.value);
      }}
      onBlur={() => {
        search.flush();
        setTyped(undefined);
      }}
    />
  );
}
