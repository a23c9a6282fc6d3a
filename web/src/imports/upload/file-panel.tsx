import { Button, Stack } from '@mantine/core';
import i18next from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiProblem, isRefusal } from '../../api/problem';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { type Coded, codeText } from '../../i18n/problems';
import { fieldLabel } from './issues';
import { ProgressBar } from './progress-bar';
import type { Upload } from './use-upload';

/** The values that are names of fields, or lists of them. */
const FIELD_PARAMS = ['field', 'recognised', 'missing'];

function noteText({ code, message, params = {} }: Coded): string {
  const labels = (list: string): string =>
    list ? list.split(', ').map(fieldLabel).join(', ') : i18next.t('imports.columns.none');
  const worded = Object.entries(params).map(([name, value]) => [
    name,
    FIELD_PARAMS.includes(name) && typeof value === 'string' ? labels(value) : value,
  ]);
  return codeText({ code, message, params: Object.fromEntries(worded) });
}

/** The chosen file: how its reading goes, and what is to be said of it as a whole. */
export function FilePanel({
  file,
  description,
  upload,
  onReset,
  children,
}: {
  file: File;
  description?: string;
  upload: Upload<{ warnings: Coded[] }>;
  onReset: () => void;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const { preview, error } = upload;
  const actions = (
    <>
      {error && !isRefusal(error) && (
        <Button variant="default" onClick={upload.retry}>
          {t('common.retry')}
        </Button>
      )}
      <Button variant="default" onClick={onReset}>
        {t('imports.anotherFile')}
      </Button>
    </>
  );
  // That a letter cannot leave by itself is said in the dialog that lodges the file.
  const warnings = preview?.warnings.filter(({ code }) => code !== 'not-dispatched') ?? [];
  return (
    <Panel
      title={<span style={{ overflowWrap: 'anywhere' }}>{file.name}</span>}
      description={description}
      actions={actions}
    >
      <Stack>
        {error instanceof ApiProblem && error.code === 'file-no-header' ? (
          <Note kind="danger">{noteText(error)}</Note>
        ) : (
          <ProblemAlert error={error} />
        )}
        {warnings.length > 0 && (
          <Note kind="warning">
            {warnings.map((note, index) => (
              <div key={index}>{noteText(note)}</div>
            ))}
          </Note>
        )}
        {children}
        {upload.isReading && <ProgressBar progress={upload.progress} />}
      </Stack>
    </Panel>
  );
}
