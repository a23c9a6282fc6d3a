import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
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
import type { Corrections, Preview } from './corrections';

interface Props {
  file: File;
  act: 'lodge' | 'submit';
  preview: Preview;
  corrections: Corrections;
  upload: Upload<Preview>;
  onClose: () => void;
}

export function CommitDialog({
  file,
  act,
  preview,
  corrections,
  upload,
  onClose,
}: Props): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const nameOf = useAdministrationName();
  const [name, setName] = useState(file.name.replace(/\.\w{2,4}$/, ''));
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
      onConfirm={() => upload.commit.mutate({ name: name.trim(), screeningSeconds: 0 })}
      onClose={onClose}
    >
      {act === 'lodge' && (
        <TextInput
          label={t('imports.lodge.batchName')}
          value={name}
          maxLength={200}
          onChange={(event) => setName(event.currentTarget.value)}
          data-autofocus
        />
      )}
      {act === 'lodge' && (
        <LimitCounts total={count} screened={screened} over={coordinationRequired} />
      )}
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
