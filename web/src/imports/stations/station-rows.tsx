import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TwoLines } from '../../components/two-lines';
import { writeDay } from '../../i18n/days';
import { MarginBadge } from '../../screening/margin-badge';
import type { SomeStation } from '../../sites/site';
import type { SiteColumn } from '../../sites/site-table';
import { Issues, SiteIssues } from '../upload/issues';
import { type RowKind, RowsPanel } from '../upload/rows-panel';
import type { CorrectionProps, Row } from './corrections';
import { valuesText } from './field-texts';
import { RowDialog } from './row-dialog';

/** A value with an error may be any text, so it cannot place a row or be compared. */
function soundValuesOf({ station, errors }: Row): SomeStation {
  if (errors.length === 0) return station;
  const isSound = ([name]: [string, unknown]): boolean =>
    !errors.some(({ field }) => field === name);
  return Object.fromEntries(Object.entries(station).filter(isSound));
}

export const STATION_ROW: RowKind<Row> = {
  stationOf: soundValuesOf,
  operatorOf: ({ operator }) => operator,
  nameOf: (row) => valuesText(row, 'name'),
};

function dayText(row: Row): string {
  const text = valuesText(row, 'serviceDate');
  const isRead = !row.errors.some(({ field }) => field === 'serviceDate');
  return isRead ? writeDay(text, 'short') : text;
}

/** The smallest margin of some rows, if all of them were screened. */
function Margin({ rows }: { rows: Row[] }): ReactNode {
  const { t } = useTranslation();
  const margins = rows.flatMap(({ screening }) => screening?.marginDb ?? []);
  if (margins.length < rows.length) return null;
  return (
    <Text size="xs" c="dimmed">
      {t(rows.length > 1 ? 'imports.rows.leastMargin' : 'imports.rows.margin')}{' '}
      <MarginBadge marginDb={Math.min(...margins)} />
    </Text>
  );
}

export function StationRows(props: CorrectionProps): ReactNode {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<Row>();
  const { rows, leftOut = [] } = props.preview;
  const columns: SiteColumn<Row>[] = [
    {
      label: t('imports.rows.emission'),
      cell: (row) => (
        <TwoLines
          first={`${valuesText(row, 'erpDbw')} · ${t('imports.rows.group', { group: valuesText(row, 'codeGroup') })}`}
          second={dayText(row)}
        />
      ),
    },
    {
      label: t('imports.rows.position'),
      cell: (row) => (
        <TwoLines
          first={valuesText(row, 'latitude', 'longitude')}
          second={valuesText(row, 'country', 'effectiveHeightM', 'coverageRadiusKm')}
        />
      ),
      summary: ([row]) => (
        <TwoLines first={valuesText(row!, 'latitude', 'longitude')} second={null} />
      ),
    },
    {
      label: t('imports.rows.antenna'),
      cell: (row) => (
        <TwoLines
          first={valuesText(row, 'tiltDeg', 'polarisation')}
          second={valuesText(row, 'horizontalPattern', 'verticalPattern')}
        />
      ),
    },
    {
      label: t('imports.rows.checks'),
      width: rows.some(({ errors, warnings }) => errors.length + warnings.length > 0)
        ? '24%'
        : undefined,
      cell: (row) => (
        <>
          <Margin rows={[row]} />
          <Issues {...row} />
        </>
      ),
      summary: (some) => (
        <>
          <Margin rows={some} />
          <SiteIssues rows={some} />
        </>
      ),
    },
  ];
  const shared = { kind: STATION_ROW, columns, onCorrect: setEdited };
  return (
    <>
      <RowsPanel
        title={t('imports.rows.title')}
        caption={t('imports.rows.table')}
        description={t('imports.rows.description')}
        rows={rows}
        {...shared}
      />
      {leftOut.length > 0 && (
        <RowsPanel
          title={t('imports.needed.title')}
          description={t('imports.needed.description')}
          rows={leftOut}
          {...shared}
        />
      )}
      {edited && <RowDialog {...props} row={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}
