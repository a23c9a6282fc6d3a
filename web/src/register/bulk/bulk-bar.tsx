import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useReducer, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../../api/session';
import { DialogCount } from '../../components/dialog';
import { Slot } from '../../features/slot';
import type { Filters, Request } from '../../requests/parts/request';
import type { Kept } from '../../sites/site-table';
import classes from '../register.module.css';
import { BulkButtons } from './bulk-buttons';

/** Says which requests the acts on many would reach, and offers those acts. */
export function BulkBar({
  filters,
  total,
  listed,
  selection,
  whole,
  isStale,
}: {
  filters: Filters;
  total: number;
  listed: Request[];
  selection: Kept<string[]>;
  /** What the acts reach while nothing is selected. Without it, the bar then stays away. */
  whole?: 'batch' | 'shown';
  /** The list and the total are still those of the filters before. */
  isStale: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const under = JSON.stringify([filters, selection.value]);
  const [widenedUnder, setWidenedUnder] = useState<string>();
  const chosen = new Set(selection.value);
  const reach = widenedUnder === under ? 'shown' : chosen.size > 0 ? 'selected' : whole;
  const current =
    reach === 'selected'
      ? {
          reach,
          scope: selection.value,
          count: chosen.size,
          sample: listed.filter(({ reference }) => chosen.has(reference)),
        }
      : { reach, scope: filters, count: total, sample: listed };
  // The list is read again after an act, and may then be empty. An open dialog keeps what it opened on.
  const [dialogs, countDialog] = useReducer((open: number, change: number) => open + change, 0);
  const held = useRef(current);
  // A search that was typed just before the click takes effect only after it.
  const heldFilters = useRef(filters);
  const isRefiltered = !isStale && JSON.stringify(heldFilters.current) !== JSON.stringify(filters);
  if (dialogs === 0 || isRefiltered) [held.current, heldFilters.current] = [current, filters];
  const { scope, count, sample, reach: shown } = held.current;
  if (!shown || count === 0) return null;

  const clear = (): void => {
    selection.set([]);
    setWidenedUnder(undefined);
  };
  return (
    <Group
      className={`${classes.selection} no-print`}
      gap={6}
      role="group"
      aria-label={t('register.selection')}
      inert={isStale}
    >
      <Group gap={4}>
        <Text size="sm" fw={650} mr="xs" aria-live="polite">
          {t(`bulk.reach.${shown}`, { count })}
        </Text>
        {shown === 'selected' && total > count && (
          <Button variant="subtle" size="xs" onClick={() => setWidenedUnder(under)}>
            {t('register.selectAll', { total })}
          </Button>
        )}
        {chosen.size > 0 && (
          <Button variant="subtle" size="xs" onClick={clear}>
            {t('register.selectNone')}
          </Button>
        )}
      </Group>
      <DialogCount value={countDialog}>
        {isStaff ? (
          <BulkButtons scope={scope} list={{ filters, count }} sample={sample} onDone={clear} />
        ) : (
          <Group gap={6}>
            <Slot name="bulk.buttons" props={{ scope, sample, onDone: clear }} />
          </Group>
        )}
      </DialogCount>
    </Group>
  );
}
