import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../../api/session';
import { FilePanel } from '../upload/file-panel';
import type { ReviewProps } from '../upload/import-steps';
import { LeaveOut } from '../upload/leave-out';
import { useUpload } from '../upload/use-upload';
import { ColumnsPanel } from './columns-panel';
import { CommitDialog } from './commit-dialog';
import { addressOf, type Corrections, fieldsOf, NO_CORRECTIONS, type Preview } from './corrections';
import { FileOptions } from './file-options';
import { GapsPanel } from './gaps-panel';
import { StationRows } from './station-rows';
import { Verdict } from './verdict';

/** The most that the server allows. */
const LONG_SCREENING_SECONDS = 240;

export function StationsReview({ file, onReset, onDone }: ReviewProps): ReactNode {
  const { t } = useTranslation();
  const act = useIsStaff() ? 'lodge' : 'submit';
  const [corrections, setCorrections] = useState(NO_CORRECTIONS);
  const [isConfirming, setConfirming] = useState(false);
  const upload = useUpload<Preview>('/api/v1/imports', file, fieldsOf(corrections), (answer) =>
    onDone({
      text: answer.committed
        ? t(`imports.${act}.done`, { count: answer.counts.rows })
        : t('imports.already', { on: answer.importedAt }),
      to: addressOf(answer),
      linkLabel: t(`imports.${act}.see`),
    }),
  );
  const { preview } = upload;
  if (!preview) return <FilePanel file={file} upload={upload} onReset={onReset} />;

  const onChange = (changes: Partial<Corrections>): void =>
    setCorrections({ ...corrections, ...changes });
  const shared = { preview, corrections, onChange };
  const { rows, withErrors } = preview.counts;
  const isCutShort = preview.warnings.some(({ code }) => code === 'screening-cut-short');
  const description = `${t(`imports.formats.${preview.format}`)} · ${t('imports.rowCount', { count: rows })}`;
  return (
    <Stack>
      <FilePanel file={file} description={description} upload={upload} onReset={onReset}>
        <FileOptions {...shared} />
        <Verdict preview={preview} act={act} />
        <Group gap="xs">
          <Button
            disabled={!upload.isCurrent || withErrors > 0 || rows === 0 || preview.alreadyImported}
            onClick={() => setConfirming(true)}
          >
            {t(`imports.${act}.button`, { count: rows })}
          </Button>
          <LeaveOut
            rows={preview.rows}
            skip={corrections.skip}
            onChange={(skip) => onChange({ skip })}
          />
          {isCutShort && (
            <Button
              variant="default"
              onClick={() => onChange({ screeningSeconds: LONG_SCREENING_SECONDS })}
            >
              {t('imports.screenAll')}
            </Button>
          )}
        </Group>
      </FilePanel>
      <GapsPanel {...shared} />
      {preview.columns.length > 0 && <ColumnsPanel {...shared} />}
      <StationRows {...shared} />
      {isConfirming && (
        <CommitDialog
          file={file}
          act={act}
          preview={preview}
          corrections={corrections}
          upload={upload}
          onClose={() => setConfirming(false)}
        />
      )}
    </Stack>
  );
}
