import { addDays } from '../../i18n/days';
import type { Request } from '../parts/request';

/** A run of days, from the end of `from` to the end of `to`. */
export interface Stretch {
  kind: 'response' | 'reminder' | 'extension' | 'wait' | 'foreseen';
  from: string;
  to: string;
}

/** The periods that have started, what lies between them, and the reminder period still to come. */
export function stretchesOf(request: Request): Stretch[] {
  const { deadline, earliestDeemedOn, outcome, today } = request;
  const stretches: Stretch[] = [];
  const runTo = (kind: Stretch['kind'], to: string): void => {
    const from = stretches.at(-1)?.to ?? request.lodgedOn;
    if (to > from) stretches.push({ kind, from, to });
  };
  for (const { period, startsOn, originalLastDay } of request.deadlines) {
    runTo('wait', startsOn);
    runTo(period, originalLastDay);
    for (const extension of request.extensions) {
      if (extension.period === period && extension.status === 'accepted')
        runTo('extension', extension.until);
    }
  }
  if (deadline?.period === 'response' && earliestDeemedOn) {
    runTo('wait', today > deadline.lastDay ? today : addDays(deadline.lastDay, 1));
    runTo('foreseen', addDays(earliestDeemedOn, -1));
  }
  if (outcome && outcome.status !== 'deemed-positive') runTo('wait', outcome.on);
  return stretches;
}
