import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './data-table.module.css';

export interface Column<Row> {
  /** The heading, which also labels the cell at phone width. */
  label: string;
  cell: (row: Row) => ReactNode;
  /** Shown in place of the label, such as a sorting button. Null shows nothing. */
  header?: ReactNode;
  /** Its cells speak for themselves, and need no label at phone width. */
  bare?: boolean;
  align?: 'right';
  width?: number | string;
  sorted?: 'ascending' | 'descending';
}

/** A table whose rows become labelled cards at phone width. Put it in a `flush` panel. */
export function DataTable<Row>({
  caption,
  columns,
  rows,
  rowKey,
  rowClass,
}: {
  /** For screen readers. */
  caption: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => string | number;
  rowClass?: (row: Row) => string | undefined;
}): ReactNode {
  return (
    <div className={classes.frame} tabIndex={0} role="group" aria-label={caption}>
      <table className={classes.table} aria-label={caption}>
        <thead>
          <tr>
            {columns.map(({ label, header = label, align, width, sorted }) => (
              <th key={label} scope="col" data-align={align} aria-sort={sorted} style={{ width }}>
                {header ?? <VisuallyHidden>{label}</VisuallyHidden>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)} className={rowClass?.(row)}>
              {columns.map(({ label, header, bare, cell, align }) => (
                <td
                  key={label}
                  data-label={bare || header === null ? undefined : label}
                  data-align={align}
                >
                  <div>{cell(row)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
