import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { CLEARANCES } from '../../../src/domain/procedure/clearance';
import { HOLD_CODES } from '../../../src/domain/procedure/state';
import { api, call } from '../api/client';
import { useIsStaff } from '../api/session';
import { DayInput } from '../components/day-input';
import { isDay } from '../i18n/days';
import { useHandlers } from '../team/handling';
import type { AddressFilters, FilterState } from './filters';

type Choices = Record<string, AddressFilters>;

const MARGINS: Choices = {
  wide: { marginMin: '6' },
  within: { marginMin: '0' },
  over: { marginMax: '0' },
};

const BY_CLEARANCE: Choices = Object.fromEntries(
  CLEARANCES.map((clearance) => [clearance, { clearance }]),
);

const HOLDS: Choices = {
  any: { hold: HOLD_CODES.join() },
  ...Object.fromEntries(HOLD_CODES.map((hold) => [hold, { hold }])),
};

const SIDES: Choices = {
  consent: { awaiting: 'consent' },
  answer: { awaiting: 'answer' },
  rectification: { awaiting: 'rectification' },
  dispatch: { awaiting: 'dispatch' },
  incoming: { direction: 'incoming' },
  outgoing: { direction: 'outgoing' },
};

/** A list of which each entry stands for some filters. Its texts are under `register.<name>`. */
function Choice({
  name,
  choices,
  texts = `register.${name}`,
  state,
}: {
  name: string;
  choices: Choices;
  /** Where the entries' texts are, if other pages use them too. */
  texts?: string;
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
      label={t(`register.${name}.label`)}
      data={[
        { value: '', label: t('register.all') },
        ...Object.keys(choices).map((value) => ({ value, label: t(`${texts}.${value}`) })),
      ]}
      value={Object.keys(choices).find((key) => holds(choices[key]!)) ?? ''}
      onChange={({ currentTarget }) => state.change({ ...none, ...choices[currentTarget.value] })}
    />
  );
}

function StaffFilters({
  state,
  operators,
}: {
  state: FilterState;
  operators?: string[];
}): ReactNode {
  const { t } = useTranslation();
  const { filters, change } = state;
  const named = useQuery({
    queryKey: ['requests', 'operators'],
    queryFn: () => call(api.GET('/api/v1/requests/operators')),
    enabled: !operators,
  });
  const names = new Set([...(operators ?? named.data?.items ?? []), filters.operator ?? '']);
  const colleagues = useHandlers().map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <Choice name="sides" choices={SIDES} state={state} />
      <NativeSelect
        label={t('requests.operator')}
        data={[{ value: '', label: t('register.allOperators') }, ...[...names].filter(Boolean)]}
        value={filters.operator ?? ''}
        onChange={({ currentTarget }) => change({ operator: currentTarget.value })}
      />
      <NativeSelect
        label={t('team.handler')}
        data={[
          { value: '', label: t('register.allOperators') },
          { value: 'me', label: t('team.me') },
          { value: 'none', label: t('team.nobody') },
          ...colleagues,
        ]}
        value={filters.handler ?? ''}
        onChange={({ currentTarget }) => change({ handler: currentTarget.value })}
      />
    </>
  );
}

/** The filters after the search. Without `operators`, it offers all those that a request names. */
export function FilterBar({
  state,
  operators,
}: {
  state: FilterState;
  operators?: string[];
}): ReactNode {
  const { filters, change } = state;
  return (
    <>
      {useIsStaff() && <StaffFilters state={state} operators={operators} />}
      <Choice name="clearances" choices={BY_CLEARANCE} texts="requests.clearance" state={state} />
      <Choice name="holds" choices={HOLDS} state={state} />
      <Choice name="margins" choices={MARGINS} state={state} />
      <DueBefore value={filters.dueBefore ?? ''} onChange={(dueBefore) => change({ dueBefore })} />
    </>
  );
}

/** What is typed becomes a filter once it is a whole day. */
function DueBefore({
  value,
  onChange,
}: {
  value: string;
  onChange: (day: string) => void;
}): ReactNode {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<string>();
  return (
    <DayInput
      label={t('register.dueBefore')}
      value={typed ?? value}
      onChange={(day) => {
        setTyped(day);
        onChange(isDay(day) ? day : '');
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
