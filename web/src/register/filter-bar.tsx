import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CLEARANCES } from '../../../src/domain/procedure/clearance';
import { DIFFERENCE_CODES, isAboutTheRequest } from '../../../src/domain/procedure/signed';
import { HOLD_CODES } from '../../../src/domain/procedure/state';
import { useIsStaff } from '../api/session';
import { useHandlers } from '../team/handling';
import { Choice, type Choices, DayFilter, OperatorFilter } from './filter-fields';
import type { FilterState } from './filters';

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
  differing: { difference: DIFFERENCE_CODES.filter(isAboutTheRequest).join() },
  withoutReceipt: { difference: 'no-receipt' },
};

const SIDES: Choices = {
  consent: { awaiting: 'consent' },
  answer: { awaiting: 'answer' },
  rectification: { awaiting: 'rectification' },
  dispatch: { awaiting: 'dispatch' },
  incoming: { direction: 'incoming' },
  outgoing: { direction: 'outgoing' },
};

const SERVICES: Choices = Object.fromEntries(
  ['on-air', 'not-on-air', 'late', 'uncleared', 'ended'].map((service) => [service, { service }]),
);

function HandlerFilter({ state: { filters, change } }: { state: FilterState }): ReactNode {
  const { t } = useTranslation();
  const colleagues = useHandlers().map(({ id, name }) => ({ value: id, label: name }));
  return (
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
  );
}

/** The filters after the search. */
export function FilterBar({
  state,
  operators,
}: {
  state: FilterState;
  operators?: string[];
}): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      {useIsStaff() && (
        <>
          <Choice texts="register.sides" choices={SIDES} state={state} />
          <OperatorFilter state={state} operators={operators} />
          <HandlerFilter state={state} />
        </>
      )}
      <Choice
        texts="requests.clearance"
        label="register.clearances.label"
        choices={BY_CLEARANCE}
        state={state}
      />
      <Choice texts="register.holds" choices={HOLDS} state={state} />
      <Choice texts="assignments.services" choices={SERVICES} state={state} />
      <Choice texts="register.margins" choices={MARGINS} state={state} />
      <DayFilter
        label={t('register.dueBefore')}
        value={state.filters.dueBefore ?? ''}
        onChange={(dueBefore) => state.change({ dueBefore })}
      />
    </>
  );
}
