import { Button } from '@mantine/core';
import { IconFilter } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { Panel } from '../components/panel';
import { FilterBar } from './filter-bar';
import { type FilterState, useIsPhone } from './filters';
import classes from './register.module.css';
import { SearchField } from './search-field';
import { StatusFilter } from './status-filter';

/** On a phone and in a batch, all but the search waits behind a button, to leave room for the list. */
export function FilterPanel({
  state,
  counts,
  batch,
  children,
}: {
  state: FilterState;
  counts: Schemas['CountsDto'] | undefined;
  batch?: { operators: string[] };
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const isPhone = useIsPhone();
  const folds = isPhone || batch !== undefined;
  const [isOpen, setOpen] = useState(false);
  const { q = '', sort, triage, ...others } = state.filters;
  const count = Object.keys(others).length;
  return (
    <Panel>
      <div className={`${classes.filters} no-print`} role="search">
        <div className={classes.search} data-folds={folds || undefined}>
          {children}
          <SearchField isBare={folds} value={q} onSearch={(text) => state.change({ q: text })} />
          {folds && (
            <Button
              variant="default"
              leftSection={<IconFilter size={16} aria-hidden />}
              aria-expanded={isOpen}
              onClick={() => setOpen(!isOpen)}
            >
              {t('register.filters')}
              {count > 0 && ` (${count})`}
            </Button>
          )}
        </div>
        {(isOpen || !folds) && <FilterBar state={state} operators={batch?.operators} />}
      </div>
      <StatusFilter
        state={state}
        counts={counts}
        shows={isPhone && !isOpen ? 'chosen' : batch ? 'present' : 'all'}
      />
    </Panel>
  );
}
