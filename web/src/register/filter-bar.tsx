import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '../../../src/modules/accounts/caller';
import { CLEARANCES } from '../../../src/domain/procedure/clearance';
import { HOLD_CODES } from '../../../src/domain/procedure/state';
import { useMe } from '../api/session';
import { useOperators } from '../api/use-operators';
import { DayInput } from '../components/day-input';
import { isDay } from '../i18n/days';
import type { AddressFilters, FilterState } from './filters';
import classes from './register.module.css';
import { SearchField } from './search-field';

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

/** `listedOperators` adds the other side's operators, which only their requests make known. */
export function FilterBar({
  state,
  listedOperators,
}: {
  state: FilterState;
  listedOperators: string[];
}): ReactNode {
  const { t } = useTranslation();
  const { filters, change } = state;
  const me = useMe();
  const operators = new Set([
    ...useOperators(me.administration),
    ...listedOperators,
    filters.operator ?? '',
  ]);
  return (
    <div className={`${classes.filters} no-print`} role="search">
      <SearchField value={filters.q ?? ''} onSearch={(q) => change({ q })} />
      {isStaff(me) && (
        <>
          <Choice name="sides" choices={SIDES} state={state} />
          <NativeSelect
            label={t('requests.operator')}
            data={[
              { value: '', label: t('register.allOperators') },
              ...[...operators].filter(Boolean).sort(),
            ]}
            value={filters.operator ?? ''}
            onChange={({ currentTarget }) => change({ operator: currentTarget.value })}
          />
        </>
      )}
      <Choice name="clearances" choices={BY_CLEARANCE} texts="requests.clearance" state={state} />
      <Choice name="holds" choices={HOLDS} state={state} />
      <Choice name="margins" choices={MARGINS} state={state} />
      <DueBefore value={filters.dueBefore ?? ''} onChange={(dueBefore) => change({ dueBefore })} />
    </div>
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
