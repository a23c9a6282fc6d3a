import { Injectable } from '@nestjs/common';
import { addDays, type Day, dayOf, daysBetween, startOf } from '../../../domain/procedure/calendar';
import { lastDayOf, type Period, type Terms } from '../../../domain/procedure/terms';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { Kind, WarningData } from '../../../platform/outbox/kinds';
import type { NoticeEntity } from '../../../platform/outbox/notice.entity';
import type { WarningPlan } from './warning-plan.entity';
import { WarningsRepository } from './warnings.repository';

const MAY_MOVE_A_LAST_DAY: Kind[] = [
  'lodged',
  'reminder-sent',
  'extension-accepted',
  'set-aside',
  'struck-out',
  'dispatched',
];

@Injectable()
export class WarningsService {
  constructor(
    private readonly database: Database,
    private readonly plans: WarningsRepository,
    private readonly clock: Clock,
  ) {}

  /** Makes the plans of these requests due, in the order of their ids so that two instances cannot deadlock. */
  planAgainAfter(notices: NoticeEntity[]): Promise<void> {
    const moved = notices.filter(({ kind }) => MAY_MOVE_A_LAST_DAY.includes(kind));
    const ids = [...new Set(moved.map(({ requestId }) => requestId!))].sort();
    return this.plans.save(ids.map((requestId) => ({ requestId, checkAt: new Date(0) })));
  }

  /** Looks at up to `limit` plans whose time has come, and says at how many. */
  issueDue(limit: number): Promise<number> {
    return this.database.transaction(async () => {
      const now = await this.clock.now();
      const today = dayOf(now);
      const due = await this.plans.lockDue(now, limit);
      const over: string[] = [];
      const plans: WarningPlan[] = [];
      const warnings: Partial<NoticeEntity>[] = [];
      for (const { requestId, warningDays, terms, period, lastDay, ...plan } of due) {
        if (lastDay === null || lastDay < today) {
          over.push(requestId);
          continue;
        }
        const { warn, warnedDaysLeft, nextCheckOn } = planWarning(
          warningDays,
          lastDay,
          plan.warnedDaysLeft,
          today,
        );
        plans.push({ requestId, lastDay, warnedDaysLeft, checkAt: startOf(nextCheckOn) });
        if (!warn) continue;
        const data = warningOf(period, lastDay, terms, today);
        warnings.push({ kind: 'warning', requestId, data, createdAt: now });
      }
      await this.plans.forget(over);
      await this.plans.save(plans, warnings);
      return due.length;
    });
  }
}

function warningOf(period: Period, lastDay: Day, terms: Terms, today: Day): WarningData {
  const silentUntil =
    period === 'reminder' ? lastDay : lastDayOf('reminder', addDays(lastDay, 1), terms);
  const last = daysBetween(today, lastDay) <= 1;
  return { period, lastDay, last, deemedPositiveFrom: addDays(silentUntil, 1) };
}

interface WarningStep {
  warn: boolean;
  /** How many days were left at the latest warning, this one included. */
  warnedDaysLeft: number | null;
  nextCheckOn: Day;
}

/**
 * A warning of 7 days falls on the seventh day before the last. Of several that were missed, as
 * after an outage, only one is given.
 */
export function planWarning(
  warningDays: number[],
  lastDay: Day,
  warnedDaysLeft: number | null,
  today: Day,
): WarningStep {
  const daysLeft = daysBetween(today, lastDay);
  const warn = warningDays.some((days) => daysLeft <= days && days < (warnedDaysLeft ?? Infinity));
  // With no warning to come, -1 leads to the day after the last, when the plan is forgotten.
  const next = Math.max(-1, ...warningDays.filter((days) => days < daysLeft));
  return {
    warn,
    warnedDaysLeft: warn ? daysLeft : warnedDaysLeft,
    nextCheckOn: addDays(lastDay, -next),
  };
}
