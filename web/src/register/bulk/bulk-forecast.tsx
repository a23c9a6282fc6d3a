import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../../components/note';
import { writeMargin } from '../../screening/margin';
import { ClearanceTag } from '../../requests/parts/clearance';
import { detailOf, type Said } from '../../requests/parts/event-text';
import classes from '../register.module.css';
import { causeOf } from './bulk-results';
import type { Result } from './send-bulk';

/** A list of up to this many stations is unfolded from the start. */
const FEW = 5;

/** The largest group comes first. */
function groupsOf(results: Result[], keyOf: (result: Result) => string): [string, Result[]][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const key = keyOf(result);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(result);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** A line about some requests, which unfolds to name each of them. */
function Stations({
  results,
  aside,
  children,
}: {
  results: Result[];
  aside?: (result: Result) => string;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <details className={classes.stations} open={results.length <= FEW}>
      <summary>
        <b>{t('register.count', { count: results.length })}</b> · {children}
      </summary>
      <ul tabIndex={results.length > FEW ? 0 : undefined} className="user-text">
        {results.map((result) => (
          <li key={result.request}>
            {[result.subject?.stationName, result.request, aside?.(result)]
              .filter(Boolean)
              .join(' · ')}
          </li>
        ))}
      </ul>
    </details>
  );
}

/** What an act would do: to how many requests, with each different date, and which it would skip. */
export function BulkForecast({ results }: { results: Result[] }): ReactNode {
  const { t } = useTranslation();
  const touched = results.filter(({ effect }) => effect);
  const skipped = results.filter(({ problem }) => problem);
  const over = touched.filter(({ subject }) => (subject!.marginDb ?? 0) < 0);
  const unscreened = touched.filter(({ subject }) => subject!.marginDb === null);
  const reversed = touched.filter(({ effect }) => effect!.setAside.includes('deemed-positive'));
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
    effect!.type === 'rectification-accepted' ? (effect!.data as Said).text : null;

  return (
    <Stack gap="xs" role="group" aria-label={t('bulk.forecast')}>
      <Text fw={650}>
        {touched.length > 0 ? t('bulk.touches', { count: touched.length }) : t('bulk.touchesNone')}
      </Text>
      {groupsOf(touched, (one) =>
        [wordsOf(one), termsOf(one), holdsOf(one), one.effect!.clearance].join(),
      ).map(([key, group]) => (
        <Stations key={key} results={group}>
          {wordsOf(group[0]!)} <ClearanceTag clearance={group[0]!.effect!.clearance} />{' '}
          {holdsOf(group[0]!)}
          {termsOf(group[0]!) && <span className="user-text"> {termsOf(group[0]!)}</span>}
        </Stations>
      ))}
      {groupsOf(reversed, reversalOf).map(([words, group]) => (
        <Note key={words} kind="danger">
          <Stations results={group}>{words}</Stations>
        </Note>
      ))}
      {over.length > 0 && (
        <Note kind="warning">
          <Stations results={over} aside={({ subject }) => writeMargin(subject!.marginDb!)}>
            {t('bulk.over', {
              margin: writeMargin(Math.min(...over.map(({ subject }) => subject!.marginDb!))),
            })}
          </Stations>
        </Note>
      )}
      {unscreened.length > 0 && (
        <Note kind="warning">
          <Stations results={unscreened}>{t('bulk.unscreened')}</Stations>
        </Note>
      )}
      {touched.length > 0 && over.length + unscreened.length === 0 && (
        <Text size="sm">{t('bulk.noneOver')}</Text>
      )}
      {skipped.length > 0 && <Text fw={650}>{t('bulk.skips', { count: skipped.length })}</Text>}
      {groupsOf(skipped, ({ problem }) => (problem!.errors[0] ?? problem!).code).map(
        ([code, group]) => {
          // One cause may quote a different day for each request.
          const cause = causeOf(group[0]!);
          const varies = group.some((one) => causeOf(one) !== cause);
          return (
            <Stations key={code} results={group} aside={varies ? causeOf : undefined}>
              {varies ? t('bulk.forExample', { cause }) : cause}
            </Stations>
          );
        },
      )}
    </Stack>
  );
}
