import { Group, NativeSelect, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FilterState } from './filters';

const SORTS = ['newest', 'oldest', 'due', 'name', 'margin', 'margin-desc'];

/** How the matching requests are shown: in which order, and whether on a map. */
export function ViewControls({
  state: { filters, change, showsMap },
  hasIncoming = false,
}: {
  state: FilterState;
  /** Staff are looking at requests that were made to their side. */
  hasIncoming?: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const sorts = hasIncoming || filters.sort === 'concerned' ? [...SORTS, 'concerned'] : SORTS;
  return (
    <Group gap="lg">
      <Group gap="xs">
        <Text size="sm" aria-hidden>
          {t('register.sorts.label')}
        </Text>
        <NativeSelect
          size="xs"
          aria-label={t('register.sorts.label')}
          data={sorts.map((value) => ({ value, label: t(`register.sorts.${value}`) }))}
          value={filters.sort ?? 'newest'}
          onChange={({ currentTarget }) => change({ sort: currentTarget.value })}
        />
      </Group>
      <Switch
        label={t('register.showMap')}
        checked={showsMap}
        onChange={() => change({ map: showsMap ? 'hidden' : 'shown' })}
      />
    </Group>
  );
}
