import { Button, NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/panel';
import { type Column, targetChoices, targetOf, UNDECIDED } from './column-targets';
import { type CorrectionProps, gapsOf, type Reading } from './corrections';

/** What is settled by saying how a column is read. */
const SETTLED_HERE = ['tilt-positive', 'hemisphere-missing', 'coordinate-maybe-decimal'];

function fieldsInQuestion({ rows }: Reading): Set<string | null> {
  const issues = rows.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  return new Set(
    issues.filter(({ code }) => SETTLED_HERE.includes(code)).map(({ field }) => field),
  );
}

export function ColumnsPanel({ preview, corrections, onChange }: CorrectionProps): ReactNode {
  const { t } = useTranslation();
  const { columns } = preview;
  const read = columns.filter(({ field }) => field).length;
  const [isOpen, setOpen] = useState(false);

  // While a value is missing, the columns that may hold it are shown without being asked for.
  const hasGaps = gapsOf(preview).size > 0;
  const inQuestion = fieldsInQuestion(preview);
  const shown = columns.filter(
    ({ field, letter, chosen, inDoubt }) =>
      isOpen ||
      inDoubt ||
      inQuestion.has(field) ||
      chosen !== null ||
      letter in corrections.columns ||
      (!field && hasGaps),
  );
  const choices = targetChoices();
  const choice = (column: Column): ReactNode => (
    <NativeSelect
      size="xs"
      aria-label={t('imports.columns.choice', { letter: column.letter })}
      data={
        column.inDoubt
          ? [{ value: UNDECIDED, label: t('common.choose'), disabled: true }, ...choices]
          : choices
      }
      error={column.inDoubt && t('imports.columns.inDoubt')}
      value={corrections.columns[column.letter] ?? targetOf(column)}
      onChange={(event) =>
        onChange({
          columns: { ...corrections.columns, [column.letter]: event.currentTarget.value },
        })
      }
    />
  );
  const toggle = (
    <Button variant="default" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen ? t('imports.columns.hide') : t('imports.columns.show')}
    </Button>
  );
  return (
    <Panel
      title={t('imports.columns.title')}
      description={t('imports.columns.description', { read, total: columns.length })}
      actions={toggle}
      flush
    >
      {shown.length > 0 && (
        <DataTable
          caption={t('imports.columns.table')}
          rows={shown}
          rowKey={({ letter }) => letter}
          columns={[
            { label: t('imports.columns.letter'), cell: ({ letter }) => letter, width: 80 },
            { label: t('imports.columns.header'), cell: ({ header }) => header },
            {
              label: t('imports.columns.sample'),
              cell: ({ sample }) => (
                <Text c="dimmed" inherit>
                  {sample}
                </Text>
              ),
            },
            { label: t('imports.columns.readAs'), cell: choice, width: '34%' },
          ]}
        />
      )}
    </Panel>
  );
}
