import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { neighbourOf } from '../../../../src/domain/procedure/parties';
import { useAdministrationName, useMe } from '../../api/session';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { PostNote } from '../../requests/acts/post-note';
import { LimitCounts } from '../../screening/limit-counts';
import { isRepeat } from '../upload/issues';
import { ProgressBar } from '../upload/progress-bar';
import type { Upload } from '../upload/use-upload';
import { type CorrectionProps, type Preview, sameRowsAs } from './corrections';
import { LeftOutNote } from './left-out';

interface Props extends CorrectionProps {
  file: File;
  preview: Preview;
  act: 'lodge' | 'submit';
  upload: Upload<Preview>;
  onClose: () => void;
}

export function CommitDialog({
  file,
  act,
  preview,
  corrections,
  onChange,
  upload,
  onClose,
}: Props): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const nameOf = useAdministrationName();
  const { name = file.name.replace(/\.\w{2,4}$/, '') } = corrections;
  const { rows: count, screened, coordinationRequired } = preview.counts;
  const repeats = preview.rows.filter(isRepeat).length;
  const isTheirsToAnswer = act === 'lodge' && !corrections.onBehalfOf;
  const addressee = nameOf(isTheirsToAnswer ? neighbourOf(administration) : administration);
  return (
    <ConfirmDialog
      title={t(`imports.${act}.button`, { count })}
      consequence={t(`imports.${act}.consequence`, { addressee, lastDay: preview.responseLastDay })}
      confirmLabel={t(`imports.${act}.confirm`)}
      action={upload.commit}
      onConfirm={() =>
        upload.commit.mutate({ name: name.trim(), ...sameRowsAs(preview, corrections) })
      }
      onClose={onClose}
    >
      {act === 'lodge' && (
        <TextInput
          label={t('imports.lodge.batchName')}
          value={name}
          maxLength={200}
          onChange={(event) => onChange({ name: event.currentTarget.value })}
          data-autofocus
        />
      )}
      {act === 'lodge' && (
        <LimitCounts total={count} screened={screened} over={coordinationRequired} />
      )}
      <LeftOutNote preview={preview} />
      {isTheirsToAnswer &&
        (corrections.occurredOn ? (
          <Note kind="warning">{t('imports.lodge.declared', { day: corrections.occurredOn })}</Note>
        ) : (
          <PostNote />
        ))}
      {repeats > 0 && <Note kind="warning">{t('imports.repeatsKept', { count: repeats })}</Note>}
      {upload.commit.isPending && <ProgressBar progress={upload.progress} />}
    </ConfirmDialog>
  );
}
