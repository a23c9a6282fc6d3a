import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { groupsOf } from '../../components/groups';
import { StatusBadge } from '../../components/status-badge';
import { writeNumber } from '../../i18n/numbers';
import { Note } from '../../components/note';
import { FilePanel } from '../upload/file-panel';
import type { ReviewProps } from '../upload/import-steps';
import { LeaveOut } from '../upload/leave-out';
import { PastDayInput } from '../upload/past-day-input';
import { useUpload } from '../upload/use-upload';
import { AnswerRows } from './answer-rows';

type Preview = Schemas['AnswerImportDto'];

export interface AnswerCorrections {
  occurredOn: string;
  /** The conditions or the reason, by row. */
  texts: Record<number, string>;
  skip: string[];
}

function countNew({ rows }: Preview): number {
  return rows.filter(({ isNew }) => isNew).length;
}

function Totals({ rows }: Pick<Preview, 'rows'>): ReactNode {
  const outcomes = rows.flatMap(({ isNew, outcome }) => (isNew ? outcome! : []));
  return (
    <Group gap="md">
      {groupsOf(outcomes, (outcome) => outcome).map(([key, alike]) => (
        <Group key={key} gap={6}>
          <StatusBadge status={alike[0]!} /> {writeNumber(alike.length)}
        </Group>
      ))}
    </Group>
  );
}

export function AnswersReview({
  file,
  corrections,
  onChange,
  onReset,
  onDone,
}: ReviewProps<AnswerCorrections>): ReactNode {
  const { t } = useTranslation();
  const { occurredOn, texts, skip } = corrections;
  const [isConfirming, setConfirming] = useState(false);
  const fill = Object.entries(texts).map(([row, text]) => `${row}:text=${text}`);
  const upload = useUpload<Preview>(
    '/api/v1/imports/answers',
    file,
    { occurredOn, fill, skip },
    (answer) =>
      onDone({
        text: t('imports.answers.done', { count: countNew(answer) }),
        to: '/requests',
        linkLabel: t('imports.answers.see'),
        answered:
          skip.length > 0
            ? []
            : answer.rows.flatMap(({ isNew, request }) => (isNew ? request!.id : [])),
      }),
  );
  const { preview } = upload;
  if (!preview) return <FilePanel file={file} upload={upload} onReset={onReset} />;

  const count = countNew(preview);
  const withErrors = preview.rows.filter(({ errors }) => errors.length > 0).length;
  const setAside = preview.rows.filter(({ warnings }) =>
    warnings.some(({ code }) => code === 'answer-sets-aside'),
  ).length;
  return (
    <Stack>
      <FilePanel
        file={file}
        description={t('imports.rowCount', { count: preview.rows.length })}
        upload={upload}
        onReset={onReset}
      >
        <Group>
          <PastDayInput
            label={t('imports.fields.occurredOn')}
            day={occurredOn}
            onDay={(day) => onChange({ occurredOn: day })}
          />
        </Group>
        {withErrors > 0 && (
          <Note kind="danger">{t('imports.withErrors', { count: withErrors })}</Note>
        )}
        {withErrors === 0 && count === 0 && <Note>{t('imports.answers.nothingNew')}</Note>}
        <Group gap="xs">
          <Button
            disabled={!upload.isCurrent || withErrors > 0 || count === 0}
            onClick={() => setConfirming(true)}
          >
            {t('imports.answers.button', { count: count + withErrors })}
          </Button>
          <LeaveOut rows={preview.rows} skip={skip} onChange={(rows) => onChange({ skip: rows })} />
        </Group>
      </FilePanel>
      <AnswerRows
        rows={preview.rows}
        onText={(row, text) => onChange({ texts: { ...texts, [row]: text } })}
        onLeaveOut={(row) => onChange({ skip: [...skip, String(row)] })}
      />
      {isConfirming && (
        <ConfirmDialog
          title={t('imports.answers.button', { count })}
          consequence={t('imports.answers.consequence', { on: occurredOn })}
          confirmLabel={t('imports.answers.confirm')}
          action={upload.commit}
          onConfirm={() => upload.commit.mutate({})}
          onClose={() => setConfirming(false)}
        >
          <Totals rows={preview.rows} />
          {setAside > 0 && (
            <Note kind="warning">{t('imports.answers.setsAside', { count: setAside })}</Note>
          )}
        </ConfirmDialog>
      )}
    </Stack>
  );
}
