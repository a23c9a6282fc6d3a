import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import { Database } from '../../../platform/database/database';
import { Settings } from '../../../platform/settings/settings';
import { DIGEST } from '../messages/occasions';
import type { NoticeSettingsDto } from './notice-settings.dto';

const READ = `
  SELECT EXISTS (SELECT FROM digest_readers WHERE user_id = $1) AS digest,
    (SELECT created_at FROM calendar_feeds WHERE user_id = $1) AS "calendarFeedSince",
    CASE WHEN EXISTS (SELECT FROM destinations WHERE channel = 'mail' AND failure = 'unreachable')
      THEN 'failing' ELSE 'on' END AS mail`;

const CHOOSE_DIGEST = 'INSERT INTO digest_readers VALUES ($1) ON CONFLICT DO NOTHING';

// What was waiting for the morning goes out now.
const LEAVE_DIGEST = `
  WITH gone AS (DELETE FROM digest_readers WHERE user_id = $1)
  UPDATE deliveries SET due_at = legal_now()
  WHERE destination_id = 'user:' || $1 AND status = 'gathering' AND occasion = '${DIGEST}'`;

@Injectable()
export class NoticeSettingsService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async read({ userId }: Caller): Promise<NoticeSettingsDto> {
    const [row] = await this.database.query<Omit<NoticeSettingsDto, 'webhooks'>>(READ, [userId]);
    const { smtpUrl, webhookHosts } = this.settings;
    return { ...row!, mail: smtpUrl ? row!.mail : 'off', webhooks: webhookHosts.length > 0 };
  }

  async change(caller: Caller, digest: boolean): Promise<NoticeSettingsDto> {
    await this.database.query(digest ? CHOOSE_DIGEST : LEAVE_DIGEST, [caller.userId]);
    return this.read(caller);
  }
}
