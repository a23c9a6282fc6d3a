import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { siteNameOf } from '../../../../src/domain/stations/site';
import { groupsOf } from '../../components/groups';
import { codeText } from '../../i18n/problems';
import classes from '../register.module.css';
import type { Result as BulkResult } from './send-bulk';

/** As much of a result as its grouping needs. */
type Result = Pick<BulkResult, 'request' | 'problem'> & {
  subject: { stationName: string; siteId: string } | null;
};

/** A list of up to this many stations is unfolded from the start. */
const FEW = 5;

/** Why a request is left as it was. */
export function causeOf({ problem, subject }: Result): string {
  const { errors, code, detail, params } = problem!;
  // The request is there, so it is the proposal or the record that is missing.
  if (code === 'not-found' && subject) return codeText({ code: 'nothing-to-act-on' });
  return codeText(errors[0] ?? { code, params, message: detail });
}

/** A line about some requests, which unfolds into their sites, and those into the requests. */
export function ResultGroup<One extends Result>({
  results,
  aside,
  children,
}: {
  results: One[];
  aside?: (result: One) => string;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const isFew = results.length <= FEW;
  const line = (result: One, index: number): ReactNode => (
    <li key={index}>
      {[result.subject?.stationName, result.request, aside?.(result)].filter(Boolean).join(' · ')}
    </li>
  );
  const site = ([id, members]: [string, One[]], index: number): ReactNode =>
    members.length === 1 ? (
      line(members[0]!, index)
    ) : (
      <li key={id}>
        <details>
          <summary>
            {siteNameOf(members.map(({ subject }) => subject!.stationName))} ·{' '}
            {t('register.count', { count: members.length })}
          </summary>
          <ul>{members.map(line)}</ul>
        </details>
      </li>
    );
  return (
    <details className={classes.stations} open={isFew}>
      <summary>
        <b>{t('register.count', { count: results.length })}</b> · {children}
      </summary>
      <ul tabIndex={isFew ? undefined : 0} className="user-text">
        {isFew
          ? results.map(line)
          : groupsOf(results, (one) => one.subject?.siteId ?? one.request).map(site)}
      </ul>
    </details>
  );
}

/** The requests that an act leaves as they were, one group for each cause. */
export function ByCause({ refused }: { refused: Result[] }): ReactNode {
  const { t } = useTranslation();
  return groupsOf(refused, ({ problem }) => (problem!.errors[0] ?? problem!).code).map(
    ([code, group]) => {
      // One cause may quote a different day for each request.
      const cause = causeOf(group[0]!);
      const varies = group.some((one) => causeOf(one) !== cause);
      return (
        <ResultGroup key={code} results={group} aside={varies ? causeOf : undefined}>
          {varies ? t('bulk.forExample', { cause }) : cause}
        </ResultGroup>
      );
    },
  );
}
