import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { daysBetween } from '../../i18n/days';
import { looksOf } from '../parts/clearance';
import type { Request } from '../parts/request';
import { stretchesOf } from './stretches';
import classes from './timeline.module.css';

/** The periods to scale. It is a picture of the list below it, which has the dates. */
export function PeriodBar({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const { lodgedOn, outcome, today } = request;
  const stretches = stretchesOf(request);
  const share =
    daysBetween(lodgedOn, outcome?.on ?? today) / daysBetween(lodgedOn, stretches.at(-1)!.to);
  const left = `${Math.min(1, share) * 100}%`;
  // The flag stands on the day of the outcome, which is not that of an end of service.
  const outcomeLabel = request.inServiceUntil ? `status.${request.status}` : looksOf(request).label;
  const kinds = [...new Set(stretches.map(({ kind }) => kind))].filter(
    (kind) =>
      kind !== 'wait' || stretches.some((s) => s.kind === kind && daysBetween(s.from, s.to) > 1),
  );
  return (
    <div className={classes.picture} aria-hidden>
      <div className={classes.bar}>
        {stretches.map(({ kind, from, to }) => (
          <div key={from} data-kind={kind} style={{ flexGrow: daysBetween(from, to) }}>
            <span>{t('timeline.days', { count: daysBetween(from, to) })}</span>
          </div>
        ))}
        <b className={classes.flag} style={{ left, translate: `-${left}` }}>
          {t(outcome ? outcomeLabel : 'timeline.today')}
        </b>
        <i className={classes.needle} style={{ left }} />
      </div>
      <div className={classes.legend}>
        {kinds.map((kind) => (
          <span key={kind}>
            <i data-kind={kind} /> {t(`timeline.stretches.${kind}`)}
          </span>
        ))}
      </div>
    </div>
  );
}
