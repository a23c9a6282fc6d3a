import { ActionIcon, Button, Group, NativeSelect, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Column, DataTable } from '../../components/data-table';
import { Panel } from '../../components/panel';
import { EmptyState } from '../../components/states';
import type { Judged } from './issues';

const ROWS_A_PAGE = 25;

const FILTERS = {
  all: () => true,
  errors: ({ errors }: Judged) => errors.length > 0,
  warnings: ({ warnings }: Judged) => warnings.length > 0,
};
type Filter = keyof typeof FILTERS;

/** The rows of a preview, a page at a time, under the numbers that they have in the file. */
export function RowsPanel<Row extends Judged>({
  rows,
  columns,
  description,
  onCorrect,
}: {
  rows: Row[];
  columns: Column<Row>[];
  description: string;
  onCorrect: (row: Row) => void;
}): ReactNode {
  const { t } = useTranslation();
  const [filter, setFilter] = useState<Filter>('all');
  const [wanted, setStart] = useState(0);
  const matching = rows.filter(FILTERS[filter]);
  const start = wanted < matching.length ? wanted : 0;
  const shown = matching.slice(start, start + ROWS_A_PAGE);

  const pencil = (row: Row): ReactNode => (
    <ActionIcon
      variant="default"
      aria-label={t('imports.correctRow', { row: row.row })}
      onClick={() => onCorrect(row)}
    >
      <IconPencil size={16} aria-hidden />
    </ActionIcon>
  );
  const choice = (
    <NativeSelect
      aria-label={t('imports.rows.show')}
      value={filter}
      onChange={(event) => {
        setFilter(event.currentTarget.value as Filter);
        setStart(0);
      }}
      data={Object.entries(FILTERS).map(([value, test]) => ({
        value,
        label: t(`imports.rows.${value}`, { total: rows.filter(test).length }),
      }))}
    />
  );
  return (
    <Panel title={t('imports.rows.title')} description={description} actions={choice} flush>
      {shown.length === 0 ? (
        <EmptyState title={t('imports.rows.none')} />
      ) : (
        <DataTable
          caption={t('imports.rows.table')}
          columns={[
            { label: t('imports.rows.row'), cell: ({ row }) => row, align: 'right' },
            ...columns,
            { label: t('imports.rows.correct'), header: null, cell: pencil, width: 44 },
          ]}
          rows={shown}
          rowKey={({ row }) => row}
        />
      )}
      {matching.length > ROWS_A_PAGE && (
        <Group justify="flex-end" gap="xs" p="sm">
          <Text size="sm" c="dimmed" aria-live="polite">
            {t('imports.rows.range', {
              from: start + 1,
              to: start + shown.length,
              total: matching.length,
            })}
          </Text>
          <Button
            variant="default"
            size="xs"
            disabled={start === 0}
            onClick={() => setStart(start - ROWS_A_PAGE)}
          >
            {t('imports.rows.previous')}
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={start + ROWS_A_PAGE >= matching.length}
            onClick={() => setStart(start + ROWS_A_PAGE)}
          >
            {t('imports.rows.next')}
          </Button>
        </Group>
      )}
    </Panel>
  );
}
