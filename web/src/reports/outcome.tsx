import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { REPORT_KINDS } from '../../../src/domain/procedure/reports';
import { Dialog } from '../components/dialog';
import { groupsOf } from '../components/groups';
import { Note } from '../components/note';
import { writeDay } from '../i18n/days';
import { ByCause, ResultGroup } from '../register/bulk/result-groups';
import { effective, type Result } from './report';

/** What a step does with some reports, or did, by kind and then by cause. */
export function Outcome({ results, isDone }: { results: Result[]; isDone?: boolean }): ReactNode {
  const { t } = useTranslation();
  const refused = results.filter(({ problem }) => problem);
  const uncleared = new Map(
    results.filter(({ warnings }) => warnings.length > 0).map((one) => [one.request, one]),
  );
  const ending = effective(results).filter(
    ({ kind, status }) => kind === 'off-air' && status !== 'returned' && status !== 'withdrawn',
  );
  const dayOf = ({ date, replaces }: Result): string =>
    replaces ? t('reports.insteadOf', { date, replaces }) : writeDay(date!);
  const groups = REPORT_KINDS.flatMap((kind) =>
    groupsOf(
      results.filter((one) => one.kind === kind && one.status),
      ({ status, replaces }) => `${kind} ${status} ${replaces !== null}`,
    ),
  );
  return (
    <Stack gap="sm">
      {groups.map(([key, group]) => {
        const { kind, status, replaces } = group[0]!;
        const days = group.map(({ date }) => date!).sort();
        const [first, last] = [days[0], days.at(-1)];
        return (
          <ResultGroup key={key} results={group} aside={dayOf}>
            {first === last
              ? t(`reports.said.${kind}`, { date: first })
              : t(`reports.saidOfDays.${kind}`, { first, last })}
            . {t(`reports.${isDone ? 'done' : 'will'}.${status}`)}{' '}
            {replaces && t('reports.replacesWaiting')}
          </ResultGroup>
        );
      })}
      {uncleared.size > 0 && (
        <Note kind="danger" title={t('reports.uncleared', { count: uncleared.size })}>
          <ResultGroup results={[...uncleared.values()]}>{t('reports.clearsNothing')}</ResultGroup>
        </Note>
      )}
      {!isDone && ending.length > 0 && (
        <Note kind="warning">{t('reports.endsForGood', { count: ending.length })}</Note>
      )}
      {refused.length > 0 && <Text fw={650}>{t('reports.leftOut')}</Text>}
      <ByCause refused={refused} />
    </Stack>
  );
}

export function OutcomeDialog({
  title,
  results,
  onClose,
}: {
  title: string;
  results: Result[];
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Outcome results={results} isDone />
        <Group justify="flex-end">
          <Button data-autofocus onClick={onClose}>
            {t('common.done')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
