import { Button, Group, Stack, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Column, DataTable } from '../../components/data-table';
import { Dialog } from '../../components/dialog';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { Tag } from '../../components/tag';
import { codeText } from '../../i18n/problems';
import { RequestBadge } from '../../requests/parts/clearance';
import type { Result } from './send-bulk';

const MOST_LISTED = 1000;

/** Why a request is left as it was. */
export function causeOf({ problem, subject }: Result): string {
  const { errors, code, detail, params } = problem!;
  // The request is there, so it is the proposal or the record that is missing.
  if (code === 'not-found' && subject) return codeText({ code: 'nothing-to-act-on' });
  return codeText(errors[0] ?? { code, params, message: detail });
}

/** What became of each request, with those that were left as they were first. */
export function BulkResults({
  title,
  results,
  onReview,
  onClose,
}: {
  title: string;
  results: Result[];
  /** Goes back to the form, for the requests that had changed since it showed them. */
  onReview: (references: string[]) => void;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const refused = results.filter(({ problem }) => problem);
  const done = results.filter(({ problem }) => !problem);
  const changed = refused.filter(({ problem }) => problem!.code === 'changed-since-read');
  const columns: Column<Result>[] = [
    {
      label: t('requests.reference'),
      width: '40%',
      cell: ({ request, subject }) => (
        <>
          {request}
          <Text size="xs" c="dimmed" className="user-text">
            {subject?.stationName}
          </Text>
        </>
      ),
    },
    {
      label: t('bulk.result'),
      cell: (result) =>
        result.effect ? (
          <>
            {t('bulk.done')}{' '}
            <RequestBadge
              request={{ status: result.status!, clearance: result.effect.clearance }}
            />
          </>
        ) : (
          <>
            <Tag tone="red" icon={IconX}>
              {t('bulk.notDone')}
            </Tag>{' '}
            {causeOf(result)}
          </>
        ),
    },
  ];
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Note kind={refused.length > 0 ? 'warning' : 'success'}>
          {t('bulk.summary', { done: done.length, refused: refused.length })}
        </Note>
        <Group justify="flex-end" gap="xs">
          {changed.length > 0 && (
            <Button
              variant="default"
              onClick={() => onReview(changed.map(({ request }) => request))}
            >
              {t('bulk.review', { count: changed.length })}
            </Button>
          )}
          <Button onClick={onClose}>{t('common.done')}</Button>
        </Group>
        <Panel flush>
          <DataTable
            caption={t('bulk.result')}
            columns={columns}
            rows={[...refused, ...done].slice(0, MOST_LISTED)}
            rowKey={({ request }) => request}
          />
        </Panel>
      </Stack>
    </Dialog>
  );
}
