import { Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { StatusBadge } from '../../components/status-badge';
import type { SiteColumn } from '../../sites/site-table';
import { Tally } from '../../sites/tally';
import { Issues, SiteIssues } from '../upload/issues';
import { RowForm } from '../upload/row-form';
import { type RowKind, RowsPanel } from '../upload/rows-panel';
import { TwoLines } from '../../components/two-lines';

type Row = Schemas['AnswerRowDto'];

const ANSWER_ROW: RowKind<Row> = {
  stationOf: ({ request }) => request?.station ?? {},
  operatorOf: ({ request }) => request?.operator,
  nameOf: ({ reference, request, name }) => `${reference || '–'} · ${request?.name ?? name}`,
};

interface Props {
  rows: Row[];
  onText: (row: number, text: string) => void;
  onLeaveOut: (row: number) => void;
}

export function AnswerRows({ rows, onText, onLeaveOut }: Props): ReactNode {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<Row>();
  const present = ({ request }: Row): ReactNode =>
    request && <StatusBadge status={request.status} />;
  const answer = ({ outcome, statusLetter }: Row): ReactNode =>
    outcome ? <StatusBadge status={outcome} /> : statusLetter;
  const columns: SiteColumn<Row>[] = [
    {
      label: t('imports.answers.status'),
      cell: present,
      summary: (some) => (
        <Tally rows={some} valueOf={(row) => row.request?.status} badge={present} />
      ),
    },
    {
      label: t('imports.answers.toRecord'),
      cell: (row) => <TwoLines wraps first={answer(row)} second={row.text} />,
      summary: (some) => <Tally rows={some} valueOf={(row) => row.outcome} badge={answer} />,
    },
    {
      label: t('imports.rows.checks'),
      cell: (row) => row.errors.length + row.warnings.length > 0 && <Issues {...row} />,
      summary: (some) => <SiteIssues rows={some} />,
    },
  ];
  return (
    <>
      <RowsPanel
        title={t('imports.rows.title')}
        caption={t('imports.rows.table')}
        kind={ANSWER_ROW}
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
