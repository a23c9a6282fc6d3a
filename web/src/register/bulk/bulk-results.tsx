import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '../../components/dialog';
import { groupsOf } from '../../components/groups';
import { Note } from '../../components/note';
import { looksOf, RequestBadge } from '../../requests/parts/clearance';
import { detailOf } from '../../requests/parts/event-text';
import { ByCause, ResultGroup } from './result-groups';
import type { Result } from './send-bulk';

function verdictOf({ status, effect }: Result): Parameters<typeof looksOf>[0] {
  const { type, clearance, superseded } = effect!;
  return { status: status!, clearance, superseded, ended: type === 'service-ended' || undefined };
}

/** What was done, and why the rest was not. */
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
  const wordsOf = ({ effect }: Result): string =>
    [t(`history.types.${effect!.type}`), 'outcome' in effect!.data ? '' : detailOf(effect!, t)]
      .filter(Boolean)
      .join('. ');
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Note kind={refused.length > 0 ? 'warning' : 'success'}>
          {t('bulk.summary', { done: done.length, refused: refused.length })}
        </Note>
        {groupsOf(done, (one) => [wordsOf(one), looksOf(verdictOf(one)).label].join()).map(
          ([key, group]) => (
            <ResultGroup key={key} results={group}>
              {wordsOf(group[0]!)} <RequestBadge request={verdictOf(group[0]!)} />
            </ResultGroup>
          ),
        )}
        {refused.length > 0 && <Text fw={650}>{t('bulk.notDone')}</Text>}
        <ByCause refused={refused} />
        <Group justify="flex-end" gap="xs">
          {changed.length > 0 && (
            <Button
              variant="default"
              onClick={() => onReview(changed.map(({ request }) => request))}
            >
              {t('bulk.review', { count: changed.length })}
            </Button>
          )}
          <Button data-autofocus onClick={onClose}>
            {t('common.done')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
