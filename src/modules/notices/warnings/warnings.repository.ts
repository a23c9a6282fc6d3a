import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Period, Terms } from '../../../domain/procedure/terms';
import { bulkWrite } from '../../../platform/database/bulk-write';
import { Database } from '../../../platform/database/database';
import { NoticeEntity } from '../../../platform/outbox/notice.entity';
import { WarningPlan } from './warning-plan.entity';

interface DuePlan {
  requestId: string;
  /** As the affected side chose them. */
  warningDays: number[];
  terms: Terms;
  period: Period;
  /** Null once the request is closed. */
  lastDay: Day | null;
  warnedDaysLeft: number | null;
}

// A new last day, from an extension or the reminder, has had no warning yet.
const LOCK_DUE_PLANS = `
  WITH due AS (
    SELECT * FROM warning_plans WHERE check_at <= $1 ORDER BY check_at LIMIT $2
    FOR UPDATE SKIP LOCKED
  )
  SELECT p.request_id AS "requestId", a.warning_days AS "warningDays", r.terms,
    CASE s.recorded_status WHEN 'reminded' THEN 'reminder' ELSE 'response' END AS period,
    s.last_day AS "lastDay",
    CASE WHEN p.last_day = s.last_day THEN p.warned_days_left END AS "warnedDaysLeft"
  FROM due p JOIN request_states s USING (request_id) JOIN requests r ON r.id = p.request_id
  JOIN administrations a ON a.code <> r.requester
  ORDER BY r.reference`;

@Injectable()
export class WarningsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(WarningPlan) private readonly plans: Repository<WarningPlan>,
  ) {}

  lockDue(now: Date, limit: number): Promise<DuePlan[]> {
    return this.database.query(LOCK_DUE_PLANS, [now, limit]);
  }

  save(plans: Partial<WarningPlan>[], warnings: Partial<NoticeEntity>[] = []): Promise<void> {
    return bulkWrite(this.database, [
      { entity: WarningPlan, rows: plans, replace: true },
      { entity: NoticeEntity, rows: warnings },
    ]);
  }

  async forget(requestIds: string[]): Promise<void> {
    await this.plans.delete({ requestId: Any(requestIds) });
  }
}
