import { Button, Group, Stack, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { Dialog } from '../../components/dialog';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { StatusBadge } from '../../components/status-badge';
import { Tag } from '../../components/tag';
import { codeText } from '../../i18n/problems';
import type { Request } from '../../requests/parts/request';

type Result = Schemas['BulkResultDto'];

const MOST_LISTED = 1000;

/** What became of each request, with those that were left as they were first. */
export function BulkResults({
  title,
  done,
  refused,
  results,
  requests,
  onClose,
}: Schemas['BulkResultsDto'] & {
  title: string;
  requests: Request[];
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const names = new Map(requests.map(({ reference, station }) => [reference, station.name]));
  const columns: Column<Result>[] = [
    {
      label: t('requests.reference'),
      width: '40%',
      cell: ({ request }) => (
        <>
          {request}
          <Text size="xs" c="dimmed" className="user-text">
            {names.get(request)}
          </Text>
        </>
      ),
    },
    {
      label: t('bulk.result'),
      cell: ({ problem, status }) =>
        problem ? (
          <>
            <Tag tone="red" icon={IconX}>
              {t('bulk.notDone')}
            </Tag>{' '}
            {codeText(problem.errors[0] ?? { ...problem, message: problem.detail })}
          </>
        ) : (
          <>
            {t('bulk.done')} <StatusBadge status={status!} />
          </>
        ),
    },
  ];
  const rows = results
    .toSorted((a, b) => Number(!a.problem) - Number(!b.problem))
    .slice(0, MOST_LISTED);
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Note kind={refused > 0 ? 'warning' : 'success'}>
          {t('bulk.summary', { done, refused })}
        </Note>
        <Panel flush>
          <DataTable
            caption={t('bulk.result')}
            columns={columns}
            rows={rows}
            rowKey={({ request }) => request}
          />
        </Panel>
        <Group justify="flex-end">
          <Button onClick={onClose}>{t('bulk.finish')}</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
