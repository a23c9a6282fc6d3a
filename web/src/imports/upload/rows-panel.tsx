import { ActionIcon, Button, Group, NativeSelect, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Panel } from '../../components/panel';
import { EmptyState } from '../../components/states';
import { TwoLines } from '../../components/two-lines';
import { foldIntoSites, type Site, type SomeStation } from '../../sites/site';
import { type SiteColumn, SiteTable } from '../../sites/site-table';
import type { Judged } from './issues';

const SITES_A_PAGE = 25;
const MOST_ROWS_A_SITE = 100;

const FILTERS = {
  all: () => true,
  errors: ({ errors }: Judged) => errors.length > 0,
  warnings: ({ warnings }: Judged) => warnings.length > 0,
};
type Filter = keyof typeof FILTERS;

/** How to read a kind of row. It is a constant, so that a large file is not folded at each key press. */
export interface RowKind<Row> {
  stationOf: (row: Row) => SomeStation;
  operatorOf: (row: Row) => string | null | undefined;
  nameOf: (row: Row) => string;
}

/** A wrong column can give every row one position, and such a site would be too long to open. */
function inParts<Row>(site: Site<Row>): Site<Row>[] {
  return Array.from({ length: Math.ceil(site.rows.length / MOST_ROWS_A_SITE) }, (_, part) => ({
    ...site,
    id: `${site.id} ${part}`,
    rows: site.rows.slice(part * MOST_ROWS_A_SITE, (part + 1) * MOST_ROWS_A_SITE),
  }));
}

/** The rows of a preview, folded into sites, under the numbers that they have in the file. */
export function RowsPanel<Row extends Judged>({
  title,
  caption = title,
  description,
  rows,
  kind,
  columns,
  onCorrect,
}: {
  title: string;
  caption?: string;
  description: string;
  rows: Row[];
  kind: RowKind<Row>;
  columns: SiteColumn<Row>[];
  onCorrect: (row: Row) => void;
}): ReactNode {
  const { t } = useTranslation();
  const [filter, setFilter] = useState<Filter>('all');
  const [wanted, setStart] = useState(0);
  const sites = useMemo(
    () =>
      foldIntoSites(rows.filter(FILTERS[filter]), kind.stationOf, kind.operatorOf).flatMap(inParts),
    [rows, filter, kind],
  );
  const start = wanted < sites.length ? wanted : 0;
  const shown = sites.slice(start, start + SITES_A_PAGE);

  const withOperator = (text: string, row: Row): string =>
    [text, kind.operatorOf(row)].filter(Boolean).join(' · ');
  const name = {
    label: t('imports.rows.station'),
    cell: (row: Row) => (
      <TwoLines
        wraps
        first={kind.nameOf(row)}
        second={withOperator(t('imports.rows.row', { row: row.row }), row)}
      />
    ),
    summary: (some: Row[]) => withOperator(t('imports.rowCount', { count: some.length }), some[0]!),
  };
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
    <Panel title={title} description={description} actions={choice} flush>
      {shown.length === 0 ? (
        <EmptyState title={t('imports.rows.none')} />
      ) : (
        <SiteTable
          caption={caption}
          sites={shown}
          name={name}
          columns={[
            ...columns,
            { label: t('imports.rows.correct'), header: null, cell: pencil, width: 44 },
          ]}
          stationOf={kind.stationOf}
          rowKey={({ row }) => `row ${row}`}
        />
      )}
      {sites.length > SITES_A_PAGE && (
        <Group justify="flex-end" gap="xs" p="sm">
          <Text size="sm" c="dimmed" aria-live="polite">
            {t('imports.rows.range', {
              from: start + 1,
              to: start + shown.length,
              total: sites.length,
            })}
          </Text>
          <Button
            variant="default"
            size="xs"
            disabled={start === 0}
            onClick={() => setStart(start - SITES_A_PAGE)}
          >
            {t('imports.rows.previous')}
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={start + SITES_A_PAGE >= sites.length}
            onClick={() => setStart(start + SITES_A_PAGE)}
          >
            {t('imports.rows.next')}
          </Button>
        </Group>
      )}
    </Panel>
  );
}
