import { Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import type { Column } from '../../components/data-table';
import { StatusBadge } from '../../components/status-badge';
import { Issues } from '../upload/issues';
import { RowForm } from '../upload/row-form';
import { RowsPanel } from '../upload/rows-panel';
import { TwoLines } from '../../components/two-lines';

type Row = Schemas['AnswerRowDto'];

interface Props {
  rows: Row[];
  onText: (row: number, text: string) => void;
  onLeaveOut: (row: number) => void;
}

export function AnswerRows({ rows, onText, onLeaveOut }: Props): ReactNode {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<Row>();
  const columns: Column<Row>[] = [
    {
      label: t('imports.answers.request'),
      cell: ({ reference, request, name }) => (
        <TwoLines wraps first={reference || '–'} second={request?.name ?? name} />
      ),
    },
    {
      label: t('imports.answers.status'),
      cell: ({ request }) => request && <StatusBadge status={request.status} />,
    },
    {
      label: t('imports.fields.outcome'),
      cell: ({ outcome, statusLetter, text }) => (
        <TwoLines
          wraps
          first={outcome ? <StatusBadge status={outcome} /> : statusLetter}
          second={text}
        />
      ),
    },
    {
      label: t('imports.rows.checks'),
      width: '32%',
      cell: (row) => row.errors.length + row.warnings.length > 0 && <Issues {...row} />,
    },
  ];
  return (
    <>
      <RowsPanel
        rows={rows}
        columns={columns}
        onCorrect={setEdited}
        description={t('imports.answers.matched')}
      />
      {edited && (
        <RowForm
          row={edited.row}
          onApply={() => onText(edited.row, edited.text)}
          onLeaveOut={() => onLeaveOut(edited.row)}
          onClose={() => setEdited(undefined)}
        >
          <Issues {...edited} />
          <Textarea
            label={t('imports.fields.text')}
            description={t('imports.answers.textHelp')}
            rows={4}
            value={edited.text}
            onChange={(event) => setEdited({ ...edited, text: event.currentTarget.value })}
            data-autofocus
          />
        </RowForm>
      )}
    </>
  );
}
