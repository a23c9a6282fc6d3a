import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { useMe } from '../../api/session';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { PageHeader } from '../../components/page-header';
import { Loaded } from '../../components/states';
import { ColumnsPanel } from '../../imports/stations/columns-panel';
import { type Corrections, fieldsOf, NO_CORRECTIONS } from '../../imports/stations/corrections';
import { FileOptions } from '../../imports/stations/file-options';
import { GapsPanel } from '../../imports/stations/gaps-panel';
import { UnknownOperators, unknownOperatorsOf } from '../../imports/stations/unknown-operators';
import { RowsVerdict } from '../../imports/stations/verdict';
import { FilePanel } from '../../imports/upload/file-panel';
import { ImportSteps, type ReviewProps } from '../../imports/upload/import-steps';
import { LeaveOut } from '../../imports/upload/leave-out';
import { ProgressBar } from '../../imports/upload/progress-bar';
import { type Upload, useUpload } from '../../imports/upload/use-upload';
import { ListedRows } from './listed-rows';
import { useOwnList } from './use-list';

type Preview = Schemas['LoadDto'];

/** It shows the list as it is now, which a colleague may have replaced since the preview. */
function LoadDialog({
  count,
  upload,
  onClose,
}: {
  count: number;
  upload: Upload<Preview>;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const summary = useOwnList();
  const present = summary.data?.list;
  return (
    <ConfirmDialog
      title={t('ownStations.load.button', { count })}
      consequence={t('ownStations.load.consequence')}
      confirmLabel={t(present ? 'ownStations.load.replace' : 'ownStations.load.confirm')}
      disabled={!summary.data}
      action={upload.commit}
      onConfirm={() => upload.commit.mutate({ replaces: present?.id })}
      onClose={onClose}
    >
      <Loaded query={summary}>
        {({ list }) =>
          list && (
            <Note kind="warning">
              {t('ownStations.load.replaces', { count: list.stations, on: list.loadedAt })}
            </Note>
          )
        }
      </Loaded>
      {upload.commit.isPending && <ProgressBar progress={upload.progress} />}
    </ConfirmDialog>
  );
}

function ListReview({
  file,
  corrections,
  onChange,
  onReset,
  onDone,
}: ReviewProps<Corrections>): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const [isConfirming, setConfirming] = useState(false);
  const upload = useUpload<Preview>(
    '/api/v1/own-stations/lists',
    file,
    fieldsOf(corrections),
    ({ counts }) =>
      onDone({
        text: t('ownStations.load.done', { count: counts.rows }),
        to: '/own-stations',
        linkLabel: t('ownStations.load.see'),
      }),
  );
  const { preview } = upload;
  if (!preview) return <FilePanel file={file} upload={upload} onReset={onReset} />;

  const shared = { preview, corrections, onChange };
  const { rows: count, withErrors } = preview.counts;
  const unknown = unknownOperatorsOf(preview);
  const description = `${t(`imports.formats.${preview.format}`)} · ${t('imports.rowCount', { count })}`;
  return (
    <Stack>
      <FilePanel file={file} description={description} upload={upload} onReset={onReset}>
        <FileOptions {...shared} isLodged={false} />
        <RowsVerdict preview={preview} />
        {unknown.length > 0 && upload.isCurrent && (
          <UnknownOperators names={unknown} side={administration} onRecheck={upload.retry} />
        )}
        <Group gap="xs">
          <Button
            disabled={!upload.isCurrent || withErrors > 0 || count === 0}
            onClick={() => setConfirming(true)}
          >
            {t('ownStations.load.button', { count })}
          </Button>
          <LeaveOut
            rows={preview.rows}
            skip={corrections.skip}
            onChange={(skip) => onChange({ skip })}
          />
        </Group>
      </FilePanel>
      <GapsPanel {...shared} />
      {preview.columns.length > 0 && <ColumnsPanel {...shared} />}
      <ListedRows {...shared} />
      {isConfirming && (
        <LoadDialog count={count} upload={upload} onClose={() => setConfirming(false)} />
      )}
    </Stack>
  );
}

export function LoadPage(): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      <PageHeader
        title={t('ownStations.load.title')}
        description={t('ownStations.load.description')}
      />
      <ImportSteps
        name="own-stations"
        noCorrections={NO_CORRECTIONS}
        hint={t('imports.hint')}
        review={ListReview}
      />
    </>
  );
}
