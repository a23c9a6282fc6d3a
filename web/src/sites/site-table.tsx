import { Checkbox, Text } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { type MouseEvent, type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Column, DataTable } from '../components/data-table';
import { Sector, SectorCounts } from './sector';
import { bySector, type Site, type SomeStation } from './site';
import classes from './site-table.module.css';

/** In a list of up to this many rows, the sites are open from the start. */
const FEW = 12;

export interface SiteColumn<Row> extends Column<Row> {
  /** What a site's own line shows in this column. */
  summary?: (rows: Row[]) => ReactNode;
}

/** Some state of the table that its page keeps. */
export interface Kept<Value> {
  value: Value;
  set: (value: Value) => void;
}

export interface SiteTableProps<Row> {
  caption: string;
  sites: Site<Row>[];
  /** The heading of the first column, a row's name there, and the line under a site's name. */
  name: Column<Row> & { summary: (rows: Row[]) => ReactNode };
  columns: SiteColumn<Row>[];
  stationOf: (row: Row) => SomeStation;
  rowKey: (row: Row) => string;
  /** Names the row's checkbox, where its key would not. */
  rowLabel?: (row: Row) => string;
  /** The keys of the chosen rows. Without it, there are no checkboxes. */
  selection?: Kept<string[]>;
  /** The sites that the user opened or closed. Without it, the table keeps them itself. */
  folds?: Kept<Record<string, boolean>>;
}

/** A line of the table: a site, a row inside an open site, or a row that is alone on its site. */
interface Line<Row> {
  site: Site<Row>;
  row?: Row;
  isInside?: boolean;
}

/** Rows folded into sites, which open into their sectors and carriers. */
export function SiteTable<Row>(props: SiteTableProps<Row>): ReactNode {
  const { sites, name, stationOf, rowKey, selection } = props;
  const { t } = useTranslation();
  const [ownFolds, setOwnFolds] = useState<Record<string, boolean>>({});
  const folds = props.folds ?? { value: ownFolds, set: setOwnFolds };
  const isFew = sites.length === 1 || sites.flatMap(({ rows }) => rows).length <= FEW;
  const isOpen = ({ id }: Site<Row>): boolean => folds.value[id] ?? isFew;
  const lines = sites.flatMap((site): Line<Row>[] => {
    if (site.rows.length === 1) return [{ site, row: site.rows[0] }];
    const inside = isOpen(site)
      ? site.rows.toSorted((a, b) => bySector(stationOf(a), stationOf(b)))
      : [];
    return [{ site }, ...inside.map((row) => ({ site, row, isInside: true }))];
  });
  const choice = useChoice(lines, rowKey, selection, props.rowLabel);

  const siteName = (site: Site<Row>): ReactNode => {
    const Chevron = isOpen(site) ? IconChevronDown : IconChevronRight;
    const { total = 0, others = 0, rows } = site;
    return (
      <>
        <button
          type="button"
          className={classes.toggle}
          aria-expanded={isOpen(site)}
          onClick={() => folds.set({ ...folds.value, [site.id]: !isOpen(site) })}
        >
          <Chevron size={16} aria-hidden />
          <span className="user-text">{site.name}</span>
        </button>
        <Text component="div" size="xs" c="dimmed" className={`${classes.about} user-text`}>
          {name.summary(rows)}
          {total > rows.length && ` · ${t('sites.partial', { shown: rows.length, total })}`}
          {others > 0 && <b> · {t('sites.others', { count: others })}</b>}
        </Text>
      </>
    );
  };
  const columns: Column<Line<Row>>[] = [
    { ...name, bare: true, cell: ({ site, row }) => (row ? name.cell(row) : siteName(site)) },
    {
      label: t('sites.sector'),
      bare: true,
      cell: ({ site, row }) =>
        row ? (
          <Sector station={stationOf(row)} among={site.rows.map(stationOf)} />
        ) : (
          <SectorCounts stations={site.rows.map(stationOf)} />
        ),
    },
    ...props.columns.map(({ cell, summary, ...column }) => ({
      ...column,
      cell: ({ site, row }: Line<Row>) => (row ? cell(row) : summary?.(site.rows)),
    })),
  ];
  return (
    <div className={classes.sites} data-selectable={selection && true}>
      <DataTable
        caption={props.caption}
        columns={selection ? [choice, ...columns] : columns}
        rows={lines}
        rowKey={({ site, row }) => (row ? rowKey(row) : site.id)}
        rowClass={({ isInside }) => (isInside ? classes.inside : undefined)}
      />
    </div>
  );
}

/** The column of checkboxes. With Shift, a click reaches back to the line that was clicked before. */
function useChoice<Row>(
  lines: Line<Row>[],
  rowKey: (row: Row) => string,
  selection: Kept<string[]> | undefined,
  rowLabel = rowKey,
): Column<Line<Row>> {
  const { t } = useTranslation();
  const anchor = useRef<string>(undefined);
  const chosen = new Set(selection?.value);
  const idOf = ({ site, row }: Line<Row>): string => (row ? rowKey(row) : site.id);
  const keysOf = ({ site, row }: Line<Row>): string[] => (row ? [row] : site.rows).map(rowKey);
  const box = (label: string, keys: string[], reach?: (shift: boolean) => string[]): ReactNode => {
    const isWhole = keys.every((key) => chosen.has(key));
    const toggle = ({ shiftKey }: MouseEvent): void => {
      const touched = new Set(reach?.(shiftKey) ?? keys);
      const others = [...chosen].filter((key) => !touched.has(key));
      selection!.set(isWhole ? others : [...others, ...touched]);
    };
    return (
      <Checkbox
        aria-label={label}
        checked={isWhole}
        indeterminate={!isWhole && keys.some((key) => chosen.has(key))}
        onChange={({ nativeEvent }) => toggle(nativeEvent as unknown as MouseEvent)}
      />
    );
  };
  const rangeTo = (line: Line<Row>, shift: boolean): string[] => {
    const to = lines.indexOf(line);
    const from = shift ? lines.findIndex((one) => idOf(one) === anchor.current) : -1;
    anchor.current = idOf(line);
    if (from < 0) return keysOf(line);
    const range = lines.slice(Math.min(from, to), Math.max(from, to) + 1);
    // A range that ends inside an open site takes only the rows that it passes.
    const isCut = (one: Line<Row>): boolean =>
      !one.row && one.site === range.at(-1)!.site && one !== range.at(-1);
    return range.filter((one) => !isCut(one)).flatMap(keysOf);
  };
  return {
    label: t('sites.select'),
    width: 44,
    bare: true,
    header: box(t('sites.selectListed'), lines.flatMap(keysOf)),
    cell: (line) =>
      box(
        line.row
          ? t('sites.selectOne', { name: rowLabel(line.row) })
          : t('sites.selectSite', { name: line.site.name }),
        keysOf(line),
        (shift) => rangeTo(line, shift),
      ),
  };
}
