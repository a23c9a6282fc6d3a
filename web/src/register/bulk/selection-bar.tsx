import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { toast } from '../../components/toast';
import { problemText } from '../../i18n/problems';
import { type Filters, readAllRequests } from '../../requests/parts/request';
import classes from '../register.module.css';
import { BulkButtons, SELECTION_ACTS } from './bulk-buttons';
import type { Selection } from './use-selection';

/** The most that are read at once to be selected. */
const MOST_SELECTED = 1000;

export function SelectionBar({
  selection,
  filters,
  total,
}: {
  selection: Selection;
  filters: Filters;
  total: number;
}): ReactNode {
  const { t } = useTranslation();
  const { requests, set } = selection;
  const selectAll = useMutation({
    mutationFn: readAllRequests,
    onError: (error) => toast(problemText(error), 'danger'),
  });
  if (requests.length === 0) return null;
  return (
    <Group
      className={`${classes.selection} no-print`}
      gap="xs"
      justify="space-between"
      role="group"
      aria-label={t('register.selection')}
    >
      <Group gap={4}>
        <Text size="sm" fw={650} mr="xs">
          {t('register.selected', { count: requests.length })}
        </Text>
        {total > requests.length && total <= MOST_SELECTED && (
          <Button
            variant="subtle"
            size="xs"
            loading={selectAll.isPending}
            onClick={() => selectAll.mutate(filters, { onSuccess: set })}
          >
            {t('register.selectAll', { total })}
          </Button>
        )}
        <Button variant="subtle" size="xs" onClick={() => set([])}>
          {t('register.selectNone')}
        </Button>
      </Group>
      <BulkButtons
        size="xs"
        acts={SELECTION_ACTS}
        sample={requests}
        scope={requests.map(({ reference }) => reference)}
        onDone={() => set([])}
      />
    </Group>
  );
}
