import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { MAX_REPORTS } from '../../../src/domain/procedure/reports';
import { api, call, fileBody, type Schemas } from '../api/client';
import { type ActionHeaders, useAction } from '../api/use-action';
import { DataTable } from '../components/data-table';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { ProblemAlert } from '../components/problem-alert';
import { LoadingState } from '../components/states';
import { codeText } from '../i18n/problems';
import { DropZone } from '../imports/upload/drop-zone';
import { Outcome } from './outcome';
import { effective, type Result } from './report';

const ERRORS_SHOWN = 200;

/** Only a call with an idempotency key commits. */
function sendFile(file: File, key?: ActionHeaders): Promise<Schemas['ReportResultsDto']> {
  const { headers, ...body } = fileBody(file);
  const params = { query: { commit: key !== undefined } };
  return call(
    api.POST('/api/v1/reports/file', { ...body, params, headers: { ...headers, ...key } }),
  );
}

function RowErrors({ refused }: { refused: Result[] }): ReactNode {
  const { t } = useTranslation();
  const causes = ({ problem }: Result): ReactNode => {
    const { errors, detail, ...whole } = problem!;
    if (errors.length === 0) return codeText({ ...whole, message: detail });
    return errors.map((error) => (
      <div key={error.field} className="user-text">
        <b>{t(`reports.file.fields.${error.field}`)}</b> · {codeText(error)}
      </div>
    ));
  };
  return (
    <Panel
      title={t('reports.file.errors')}
      description={
        refused.length > ERRORS_SHOWN && t('reports.file.first', { shown: ERRORS_SHOWN })
      }
      flush
    >
      <DataTable
        caption={t('reports.file.errors')}
        rows={refused.slice(0, ERRORS_SHOWN).map((result, key) => ({ ...result, key }))}
        rowKey={({ key }) => key}
        columns={[
          { label: t('reports.file.fields.row'), cell: ({ row }) => row },
          {
            label: t('reports.file.fields.request'),
            cell: ({ request, subject }) => (
              <span className="user-text">
                {[request, subject?.stationName].filter(Boolean).join(' · ')}
              </span>
            ),
          },
          { label: t('reports.file.cause'), cell: causes },
        ]}
      />
    </Panel>
  );
}

export function FilePage(): ReactNode {
  const { t } = useTranslation();
  const preview = useMutation({ mutationFn: (file: File) => sendFile(file) });
  const file = preview.variables;
  // The input tells one preview from the next, so that another file gets another key.
  const commit = useAction((_previewedAt: number, key) => sendFile(file!, key));
  const restart = (): void => {
    preview.reset();
    commit.reset();
  };
  const results = (commit.data ?? preview.data)?.results;
  const refused = results?.filter(({ problem }) => problem) ?? [];
  const count = effective(results ?? []).length;
  return (
    <>
      <PageHeader
        title={t('reports.file.title')}
        description={t('reports.noClearance')}
        back={{ to: '/reports', label: t('reports.title') }}
      />
      <Stack>
        <ProblemAlert error={preview.error ?? commit.error} />
        {preview.isPending && <LoadingState />}
        {!results && !preview.isPending && (
          <DropZone hint={t('reports.file.hint', { max: MAX_REPORTS })} onFile={preview.mutate} />
        )}
        {results && (
          <Panel title={<span className="user-text">{file!.name}</span>}>
            <Stack>
              {refused.length > 0 && (
                <Note kind="danger">{t('reports.file.refused', { count: refused.length })}</Note>
              )}
              {commit.data && <Note kind="success">{t('reports.file.sent', { count })}</Note>}
              <Outcome results={results.filter(({ problem }) => !problem)} isDone={!!commit.data} />
              <Group justify="flex-end" gap="xs">
                <Button variant="default" onClick={restart}>
                  {t('reports.file.another')}
                </Button>
                {commit.data ? (
                  <Button component={Link} to="/reports">
                    {t('common.done')}
                  </Button>
                ) : (
                  <Button
                    disabled={refused.length > 0 || count === 0}
                    loading={commit.isPending}
                    onClick={() => commit.mutate(preview.submittedAt)}
                  >
                    {t('reports.send', { count: count || 1 })}
                  </Button>
                )}
              </Group>
            </Stack>
          </Panel>
        )}
        {refused.length > 0 && <RowErrors refused={refused} />}
      </Stack>
    </>
  );
}
