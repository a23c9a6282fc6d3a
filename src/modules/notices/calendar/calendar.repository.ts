import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';

@Injectable()
export class CalendarRepository {
  constructor(private readonly database: Database) {}

  /** One operator's or all. Running periods come first, the nearest first; then overdue requests, the latest first. */
  async openRequests(now: Date, operatorId: string | null, limit: number): Promise<string[]> {
    const open = await this.database.query<{ id: string }>(
      `SELECT r.id FROM request_states s JOIN requests r ON r.id = s.request_id
       WHERE s.expires_at IS NOT NULL AND (s.expires_at > $1 OR s.recorded_status = 'awaiting-response')
         AND ($2::uuid IS NULL OR r.operator_id = $2)
       ORDER BY s.expires_at <= $1, greatest(s.expires_at - $1, $1 - s.expires_at), r.reference
       LIMIT $3`,
      [now, operatorId, limit],
    );
    return open.map(({ id }) => id);
  }
}
