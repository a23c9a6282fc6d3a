import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff, useToday } from '../api/session';
import { Panel } from '../components/panel';
import { Choice, ClearFilters, DayFilter, OperatorFilter } from '../register/filter-fields';
import type { FilterState } from '../register/filters';
import classes from '../register/register.module.css';
import { SearchField } from '../register/search-field';

const SIDES = { outgoing: { direction: 'outgoing' }, incoming: { direction: 'incoming' } };
const SERVICES = { 'on-air': { service: 'on-air' }, 'not-on-air': { service: 'not-on-air' } };

export function AssignmentFilters({ state, on }: { state: FilterState; on: string }): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const isStaff = useIsStaff();
  return (
    <Panel>
      <div className={`${classes.filters} no-print`} role="search">
        <div className={classes.search}>
          <SearchField value={state.filters.q ?? ''} onSearch={(q) => state.change({ q })} />
        </div>
        <DayFilter
          label={t('assignments.on')}
          max={today}
          value={on}
          onChange={(day) => state.change({ on: day })}
        />
        {isStaff && <Choice texts="assignments.sides" choices={SIDES} state={state} />}
        {isStaff && <OperatorFilter state={state} />}
        <Choice texts="assignments.services" choices={SERVICES} state={state} />
      </div>
      <div className={classes.statuses}>
        <ClearFilters state={state} />
      </div>
    </Panel>
  );
}
