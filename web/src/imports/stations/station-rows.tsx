import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Column } from '../../components/data-table';
import { writeDay } from '../../i18n/days';
import { MarginBadge } from '../../screening/margin-badge';
import { Issues } from '../upload/issues';
import { RowsPanel } from '../upload/rows-panel';
import { TwoLines } from '../../components/two-lines';
import type { CorrectionProps, Row } from './corrections';
import { valuesText } from './field-texts';
import { RowDialog } from './row-dialog';

function dayText(row: Row): string {
  const text = valuesText(row, 'serviceDate');
  const isRead = !row.errors.some(({ field }) => field === 'serviceDate');
  return isRead ? writeDay(text, 'short') : text;
}

export function StationRows(props: CorrectionProps): ReactNode {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<Row>();
  const { rows } = props.preview;
  const columns: Column<Row>[] = [
    {
      label: t('imports.rows.station'),
      cell: (row) => (
        <TwoLines
          wraps
          first={valuesText(row, 'name')}
          second={[row.station.country, row.operator, dayText(row)].filter(Boolean).join(' · ')}
        />
      ),
    },
    {
      label: t('imports.rows.carrier'),
      cell: (row) => (
        <TwoLines
          first={valuesText(row, 'frequencyMhz')}
          second={`${valuesText(row, 'erpDbw')} · ${t('imports.rows.group', { group: valuesText(row, 'codeGroup') })}`}
        />
      ),
    },
    {
      label: t('imports.rows.site'),
      cell: (row) => (
        <TwoLines
          first={valuesText(row, 'latitude', 'longitude')}
          second={valuesText(row, 'effectiveHeightM', 'coverageRadiusKm')}
        />
      ),
    },
    {
      label: t('imports.rows.antenna'),
      cell: (row) => (
        <TwoLines
          first={valuesText(row, 'azimuthDeg', 'tiltDeg', 'polarisation')}
          second={valuesText(row, 'horizontalPattern', 'verticalPattern')}
        />
      ),
    },
    {
      label: t('imports.rows.checks'),
      width: rows.some(({ errors, warnings }) => errors.length + warnings.length > 0)
        ? '27%'
        : undefined,
      cell: (row) => (
        <>
          {row.screening && (
            <Text size="xs" c="dimmed">
              {t('imports.rows.margin')} <MarginBadge marginDb={row.screening.marginDb} />
            </Text>
          )}
          <Issues {...row} />
        </>
      ),
    },
  ];
  return (
    <>
      <RowsPanel
        rows={rows}
        columns={columns}
        onCorrect={setEdited}
        description={t('imports.rows.description')}
      />
      {edited && <RowDialog {...props} row={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}
