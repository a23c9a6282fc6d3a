import { Button, Group, Stack, Switch } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { useIsStaff, useMe } from '../../api/session';
import { FilePanel } from '../upload/file-panel';
import type { ReviewProps } from '../upload/import-steps';
import { LeaveOut } from '../upload/leave-out';
import { type Upload, useUpload } from '../upload/use-upload';
import { ColumnsPanel } from './columns-panel';
import { CommitDialog } from './commit-dialog';
import { addressOf, type Corrections, fieldsOf, type Preview } from './corrections';
import { FileOptions } from './file-options';
import { GapsPanel } from './gaps-panel';
import { DownloadLeftOut, LeftOutNote } from './left-out';
import { StationRows } from './station-rows';
import { UnknownOperators, unknownOperatorsOf } from './unknown-operators';
import { Verdict } from './verdict';

/** The most that the server allows. */
const LONG_SCREENING_SECONDS = 240;

export function StationsReview({
  file,
  corrections,
  onChange,
  onReset,
  onDone,
}: ReviewProps<Corrections>): ReactNode {
  const { t } = useTranslation();
  const act = useIsStaff() ? 'lodge' : 'submit';
  const { administration } = useMe();
  const [isConfirming, setConfirming] = useState(false);
  const upload: Upload<Preview> = useUpload<Preview>(
    '/api/v1/imports',
    file,
    fieldsOf(corrections),
    (answer) =>
      onDone({
        text: answer.committed
          ? t(`imports.${act}.done`, { count: answer.counts.rows })
          : t('imports.already', { on: answer.importedAt }),
        to: addressOf(answer),
        linkLabel: t(`imports.${act}.see`),
        moreButtons: <DownloadLeftOut rows={upload.preview?.leftOut ?? []} />,
      }),
  );
  const { preview } = upload;
  if (!preview) return <FilePanel file={file} upload={upload} onReset={onReset} />;

  const shared = { preview, corrections, onChange };
  const { rows, withErrors } = preview.counts;
  const leftOut = preview.leftOut ?? [];
  const unknown = unknownOperatorsOf(preview);
  const isCutShort = preview.warnings.some(({ code }) => code === 'screening-cut-short');
  const description = `${t(`imports.formats.${preview.format}`)} · ${t('imports.rowCount', { count: rows + leftOut.length })}`;
  return (
    <Stack>
      <FilePanel file={file} description={description} upload={upload} onReset={onReset}>
        <FileOptions {...shared} />
        {!corrections.onBehalfOf && (
          <Switch
            label={t('imports.needed.label')}
            description={t('imports.needed.help')}
            checked={corrections.onlyNeedingCoordination ?? false}
            onChange={(event) => onChange({ onlyNeedingCoordination: event.currentTarget.checked })}
          />
        )}
        <LeftOutNote preview={preview} />
        <Verdict preview={preview} act={act} />
        {unknown.length > 0 && upload.isCurrent && (
          <UnknownOperators
            names={unknown}
            side={(corrections.onBehalfOf || administration) as Country}
            onRecheck={upload.retry}
          />
        )}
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
          <DownloadLeftOut rows={leftOut} />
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
          {...shared}
          upload={upload}
          onClose={() => setConfirming(false)}
        />
      )}
    </Stack>
  );
}
