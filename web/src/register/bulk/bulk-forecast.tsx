import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { groupsOf } from '../../components/groups';
import { Note } from '../../components/note';
import { writeMargin } from '../../screening/margin';
import { ClearanceTag } from '../../requests/parts/clearance';
import { detailOf, type Said } from '../../requests/parts/event-text';
import { entersUncleared } from './leave-out';
import { ByCause, ResultGroup } from './result-groups';
import type { Result } from './send-bulk';

/** What an act would do: to how many requests, with each different date, and which it would skip. */
export function BulkForecast({ results }: { results: Result[] }): ReactNode {
  const { t } = useTranslation();
  const touched = results.filter(({ effect }) => effect);
  const skipped = results.filter(({ problem }) => problem);
  const over = touched.filter(({ subject }) => (subject!.marginDb ?? 0) < 0);
  const unscreened = touched.filter(({ subject }) => subject!.marginDb === null);
  const reversed = touched.filter(({ effect }) => effect!.setAside.includes('deemed-positive'));
  const uncleared = touched.filter(entersUncleared);
  const unreminded = touched.filter(({ effect }) => effect!.setAside.includes('reminder-sent'));
  const wordsOf = ({ effect }: Result): string =>
    detailOf(effect!, t) || t(`history.types.${effect!.type}`);
  const holdsOf = ({ effect }: Result): string => {
    const holds = effect!.holds.map(({ code }) => t(`register.holds.${code}`)).join(', ');
    return holds && effect!.clearance !== 'held' ? t('register.willBeHeld', { holds }) : holds;
  };
  const reversalOf = ({ status }: Result): string =>
    t('bulk.setsAside') + (status === 'deemed-positive' ? ` ${t('acts.setsAside.replaced')}` : '');
  // Any other text is the user's own, and stands in the form.
  const termsOf = ({ effect }: Result): string | null | undefined =>
    effect!.type === 'rectification-accepted' ? (effect!.data as Said).text : effect!.question;

  return (
    <Stack gap="xs" role="group" aria-label={t('bulk.forecast')}>
      <Text fw={650}>
        {touched.length > 0 ? t('bulk.touches', { count: touched.length }) : t('bulk.touchesNone')}
      </Text>
      {groupsOf(touched, (one) =>
        [wordsOf(one), termsOf(one), holdsOf(one), one.effect!.clearance].join(),
      ).map(([key, group]) => (
        <ResultGroup key={key} results={group}>
          {wordsOf(group[0]!)} <ClearanceTag clearance={group[0]!.effect!.clearance} />{' '}
          {holdsOf(group[0]!)}
          {termsOf(group[0]!) && <span className="user-text"> {termsOf(group[0]!)}</span>}
        </ResultGroup>
      ))}
      {groupsOf(reversed, reversalOf).map(([words, group]) => (
        <Note key={words} kind="danger">
          <ResultGroup results={group}>{words}</ResultGroup>
        </Note>
      ))}
      {unreminded.length > 0 && (
        <Note kind="warning">
          <ResultGroup results={unreminded}>{t('acts.setsAside.reminder')}</ResultGroup>
        </Note>
      )}
      {uncleared.length > 0 && (
        <Note kind="danger">
          <ResultGroup results={uncleared}>{t('bulk.uncleared')}</ResultGroup>
        </Note>
      )}
      {over.length > 0 && (
        <Note kind="warning">
          <ResultGroup results={over} aside={({ subject }) => writeMargin(subject!.marginDb!)}>
            {t('bulk.over', {
              margin: writeMargin(Math.min(...over.map(({ subject }) => subject!.marginDb!))),
            })}
          </ResultGroup>
        </Note>
      )}
      {unscreened.length > 0 && (
        <Note kind="warning">
          <ResultGroup results={unscreened}>{t('bulk.unscreened')}</ResultGroup>
        </Note>
      )}
      {touched.length > 0 && over.length + unscreened.length === 0 && (
        <Text size="sm">{t('bulk.noneOver')}</Text>
      )}
      {skipped.length > 0 && <Text fw={650}>{t('bulk.skips', { count: skipped.length })}</Text>}
      <ByCause refused={skipped} />
    </Stack>
  );
}
