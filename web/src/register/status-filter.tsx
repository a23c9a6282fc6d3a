import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { type Status, STATUS_LOOKS } from '../components/status-badge';
import { writeNumber } from '../i18n/numbers';
import { ClearFilters } from './filter-fields';
import type { FilterState } from './filters';
import classes from './register.module.css';

const STATUSES = Object.keys(STATUS_LOOKS) as Status[];

/** These counts include held and superseded requests, so they do not wear the colour of a clearance. */
const MAY_BE_UNCLEARED: Status[] = ['agreed', 'agreed-with-conditions', 'deemed-positive'];

/** Filters that links set and no field shows. */
const UNLISTED = ['site', 'batched', 'inForceOn'] as const;

/** The count of each status under the other filters. Each is a switch. */
export function StatusFilter({
  state,
  counts,
  shows,
}: {
  state: FilterState;
  counts?: Schemas['CountsDto'];
  /** A status that is chosen is always shown. `present` adds those that some request has. */
  shows: 'all' | 'present' | 'chosen';
}): ReactNode {
  const { t } = useTranslation();
  const chosen = state.filters.status?.split(',') ?? [];
  const toggle = (status: Status): void =>
    state.change({
      status: STATUSES.filter((one) => chosen.includes(one) !== (one === status)).join(),
    });
  const isShown = (status: Status): boolean =>
    shows === 'all' ||
    chosen.includes(status) ||
    (shows === 'present' && !!counts?.byStatus[status]);
  return (
    <div className={classes.statuses} role="group" aria-label={t('requests.status')}>
      {STATUSES.filter(isShown).map((status) => {
        const { tone, icon } = STATUS_LOOKS[status];
        const isChosen = chosen.includes(status);
        const Picture = isChosen ? IconCheck : icon;
        return (
          <button
            key={status}
            type="button"
            className={classes.status}
            aria-pressed={isChosen}
            onClick={() => toggle(status)}
          >
            <Picture
              size={14}
              stroke={2.2}
              color={
                isChosen || MAY_BE_UNCLEARED.includes(status)
                  ? undefined
                  : `var(--mantine-color-${tone}-7)`
              }
              aria-hidden
            />
            {t(`status.${status}`)} <b>{counts ? writeNumber(counts.byStatus[status]) : '–'}</b>
          </button>
        );
      })}
      {UNLISTED.filter((name) => state.filters[name]).map((name) => (
        <button
          key={name}
          type="button"
          className={classes.status}
          aria-pressed
          onClick={() => state.change({ [name]: '' })}
        >
          <IconCheck size={14} stroke={2.2} aria-hidden />
          {t(`register.only.${name}`, { day: state.filters[name] })}
        </button>
      ))}
      <ClearFilters state={state} />
    </div>
  );
}
