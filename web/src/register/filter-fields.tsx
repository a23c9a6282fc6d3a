import { Button, NativeSelect } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { DayInput } from '../components/day-input';
import { isDay } from '../i18n/days';
import type { AddressFilters, FilterState } from './filters';

export type Choices = Record<string, AddressFilters>;

/** A list of which each entry stands for some filters. The entries' texts and its `label` are under `texts`. */
export function Choice({
  choices,
  texts,
  label = `${texts}.label`,
  state,
}: {
  choices: Choices;
  texts: string;
  label?: string;
  state: FilterState;
}): ReactNode {
  const { t } = useTranslation();
  const holds = (filters: AddressFilters): boolean =>
    Object.entries(filters).every(
      ([key, value]) => state.filters[key as keyof AddressFilters] === value,
    );
  const none = Object.fromEntries(
    Object.values(choices)
      .flatMap(Object.keys)
      .map((key) => [key, '']),
  );
  return (
    <NativeSelect
      label={t(label)}
      data={[
        { value: '', label: t('register.all') },
        ...Object.keys(choices).map((value) => ({ value, label: t(`${texts}.${value}`) })),
      ]}
      value={Object.keys(choices).find((key) => holds(choices[key]!)) ?? ''}
      onChange={({ currentTarget }) => state.change({ ...none, ...choices[currentTarget.value] })}
    />
  );
}

/** For staff. Without `operators`, it offers all those that a request names. */
export function OperatorFilter({
  state: { filters, change },
  operators,
}: {
  state: FilterState;
  operators?: string[];
}): ReactNode {
  const { t } = useTranslation();
  const named = useQuery({
    queryKey: ['requests', 'operators'],
    queryFn: () => call(api.GET('/api/v1/requests/operators')),
    enabled: !operators,
  });
  const names = new Set([...(operators ?? named.data?.items ?? []), filters.operator ?? '']);
  return (
    <NativeSelect
      label={t('requests.operator')}
      data={[{ value: '', label: t('register.allOperators') }, ...[...names].filter(Boolean)]}
      value={filters.operator ?? ''}
      onChange={({ currentTarget }) => change({ operator: currentTarget.value })}
    />
  );
}

/** What is typed becomes a filter once it is a whole day. */
export function DayFilter({
  value,
  onChange,
  ...looks
}: {
  label: string;
  max?: string;
  value: string;
  onChange: (day: string) => void;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <DayInput
      {...looks}
      value={typed ?? value}
      onChange={(day) => {
        setTyped(day);
        onChange(isDay(day) ? day : '');
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export function ClearFilters({ state }: { state: FilterState }): ReactNode {
  const { t } = useTranslation();
  if (!state.isFiltered) return null;
  return (
    <Button
      variant="subtle"
      size="xs"
      className="no-print"
      leftSection={<IconX size={14} aria-hidden />}
      onClick={state.clear}
    >
      {t('register.clear')}
    </Button>
  );
}
