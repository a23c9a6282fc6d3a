import { Injectable } from '@nestjs/common';
import { legalNow } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { notFound } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { type Caller, CALLER_COLUMNS } from '../../accounts/caller';
import { digestOfSecret, newSecret } from '../../accounts/secret';
import { CalendarFeed } from './calendar-feed.entity';
import { writeCalendar } from './write-calendar';

const MAX_ENTRIES = 2000;

const FIND_OWNER = `
  SELECT ${CALLER_COLUMNS} FROM calendar_feeds f JOIN users u ON u.id = f.user_id
  WHERE f.digest = $1 AND u.active`;

// Running periods first, the nearest first; then overdue requests, the latest first.
const FIND_OPEN = `
  SELECT r.id FROM request_states s JOIN requests r ON r.id = s.request_id
  WHERE s.expires_at IS NOT NULL AND (s.expires_at > $1 OR s.recorded_status = 'awaiting-response')
    AND ($2 <> 'operator' OR r.operator_id = $3)
  ORDER BY s.expires_at <= $1, greatest(s.expires_at - $1, $1 - s.expires_at), r.reference
  LIMIT ${MAX_ENTRIES}`;

@Injectable()
export class CalendarService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** The feed's address. An earlier one stops working. */
  async issue({ userId }: Caller): Promise<string> {
    const secret = newSecret();
    const feed = { userId, digest: digestOfSecret(secret), createdAt: () => 'now()' };
    await this.database.manager.upsert(CalendarFeed, feed, ['userId']);
    return `${this.settings.publicUrl}/api/v1/calendar.ics?token=${secret}`;
  }

  async revoke({ userId }: Caller): Promise<void> {
    await this.database.query('DELETE FROM calendar_feeds WHERE user_id = $1', [userId]);
  }

  async read(secret: string): Promise<string> {
    const [owner] = await this.database.query<Caller>(FIND_OWNER, [digestOfSecret(secret)]);
    if (!owner) throw notFound('calendar');
    const now = await legalNow(this.database);
    const open = await this.database.query<{ id: string }>(FIND_OPEN, [
      now,
      owner.role,
      owner.operatorId,
    ]);
    const dossiers = await loadDossiers(
      this.database,
      open.map(({ id }) => id),
    );
    const surroundings = await loadSurroundings(this.database, dossiers, now);
    return writeCalendar(dossiers, surroundings, owner, now, this.settings);
  }
}
