import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { StationChange } from '../../../src/domain/stations/changes';
import { CHARACTERISTICS } from '../../../src/domain/stations/characteristics';
import { type Column, DataTable } from '../components/data-table';
import { characteristicText } from '../i18n/characteristics';
import { writeValue } from './write-value';

/** Put it in a `flush` panel. */
export function ChangesTable({ changes }: { changes: StationChange[] }): ReactNode {
  const { t } = useTranslation();
  const columns: Column<StationChange>[] = [
    {
      label: t('replacements.characteristic'),
      cell: ({ field }) => {
        const { letter } = CHARACTERISTICS[field];
        return `${letter ? `${letter}) ` : ''}${characteristicText(field)}`;
      },
    },
    {
      label: t('replacements.before'),
      cell: ({ field, from }) => <span className="user-text">{writeValue(field, from, t)}</span>,
    },
    {
      label: t('replacements.after'),
      cell: ({ field, to }) => <b className="user-text">{writeValue(field, to, t)}</b>,
    },
  ];
  if (changes.length === 0) {
    return (
      <Text size="sm" p="md">
        {t('replacements.same')}
      </Text>
    );
  }
  return (
    <DataTable
      caption={t('replacements.changes')}
      columns={columns}
      rows={changes}
      rowKey={({ field }) => field}
    />
  );
}
