import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Column, DataTable } from '../components/data-table';
import { Panel } from '../components/panel';
import classes from './figures.module.css';

interface ChartPanelProps<Row> {
  title: string;
  description: string;
  rows: Row[];
  /** The first names the row. */
  columns: Column<Row>[];
  children: ReactNode;
}

/** A chart, with its figures as a table that folds out. */
export function ChartPanel<Row>({
  title,
  description,
  rows,
  columns,
  children,
}: ChartPanelProps<Row>): ReactNode {
  const { t } = useTranslation();
  return (
    <Panel title={title} description={description} flush>
      <Box px="md" py="sm">
        {children}
      </Box>
      <details className={`ruled ${classes.table}`}>
        <summary>{t('figures.table')}</summary>
        <DataTable
          caption={title}
          rows={rows}
          rowKey={(row) => rows.indexOf(row)}
          columns={columns.map((column, index) =>
            index > 0 ? { ...column, align: 'right' } : column,
          )}
        />
      </details>
    </Panel>
  );
}
