import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { NoticeEntity } from '../../../platform/outbox/notice.entity';
import { InboxEntry } from './inbox-entry.entity';
import type { MarkInboxDto } from './inbox.dto';

// The groups are locked in one order, so that two instances cannot deadlock.
const ADD = `
  WITH added AS (
    INSERT INTO inbox_entries (user_id, notice_id, group_key)
    SELECT * FROM jsonb_to_recordset($1) AS given ("userId" uuid, "noticeId" bigint, "groupKey" text)
    RETURNING *)
  INSERT INTO inbox_groups AS g (user_id, group_key, newest_id)
  SELECT user_id, group_key, max(notice_id) FROM added GROUP BY 1, 2 ORDER BY 1, 2
  ON CONFLICT (user_id, group_key) DO UPDATE SET newest_id = greatest(g.newest_id, excluded.newest_id)`;

// A notice that joined a group after the reader saw it has a later id, and is left as it is.
const WITH_THEIR_GROUPS = `
  SELECT other.notice_id AS id FROM inbox_entries seen JOIN inbox_entries other USING (user_id, group_key)
  WHERE user_id = $1 AND seen.notice_id = ANY ($2::bigint[]) AND other.read IN (false, true)
    AND other.notice_id <= seen.notice_id`;

const MARK = `
  UPDATE inbox_entries SET read = $2 WHERE user_id = $1 AND read <> $2
    AND ($3::bigint[] IS NULL OR notice_id = ANY ($3)) AND ($4::bigint IS NULL OR notice_id <= $4)
    AND ($5::text IS NULL OR notice_id = ANY (ARRAY(
      SELECT n.id FROM requests r JOIN notices n ON n.request_id = r.id WHERE r.reference = $5)))`;

// Ids follow time, so this walks each inbox from its old end and stops at the first entry to keep.
const FORGET = `
  DELETE FROM inbox_entries e USING users u LEFT JOIN LATERAL (
    SELECT notice_id FROM inbox_entries JOIN notices n ON n.id = notice_id
    WHERE inbox_entries.user_id = u.id AND n.created_at > (SELECT legal_now()) - $1::interval
    ORDER BY notice_id LIMIT 1) oldest_kept ON true
  WHERE e.user_id = u.id
    AND e.notice_id < coalesce(oldest_kept.notice_id, (SELECT max(id) + 1 FROM notices))`;

const FORGET_EMPTY_GROUPS = `
  DELETE FROM inbox_groups g
  WHERE NOT EXISTS (SELECT FROM inbox_entries WHERE user_id = g.user_id AND notice_id = g.newest_id)`;

@Injectable()
export class InboxRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(InboxEntry) private readonly entries: Repository<InboxEntry>,
  ) {}

  async add(rows: Omit<InboxEntry, 'read'>[]): Promise<void> {
    if (rows.length > 0) await this.database.query(ADD, [JSON.stringify(rows)]);
  }

  /** A user's entries whose audience includes one of `groups`. */
  newest(
    userId: string,
    groups: string[],
    {
      before,
      unread,
      group,
      limit,
    }: { before?: string; unread?: boolean; group?: number; limit: number },
  ): Promise<Pick<InboxEntry, 'noticeId' | 'read'>[]> {
    const query = this.entries
      .createQueryBuilder('entry')
      .select('entry.noticeId', 'noticeId')
      .addSelect('entry.read', 'read')
      .innerJoin(NoticeEntity, 'notice', 'notice.id = entry.noticeId')
      .where('entry.userId = :userId AND notice.audience && :groups', { userId, groups });
    if (before !== undefined) query.andWhere('entry.noticeId < :before', { before });
    if (unread) query.andWhere('NOT entry.read');
    if (group !== undefined) {
      const key =
        'SELECT group_key FROM inbox_entries WHERE user_id = :userId AND notice_id = :group';
      query.andWhere(`entry.read IN (false, true) AND entry.groupKey = (${key})`, { group });
    }
    return query.orderBy('entry.noticeId', 'DESC').limit(limit).getRawMany();
  }

  /** The ids of these entries, and of the earlier ones of their groups. */
  async withTheirGroups(userId: string, ids: number[]): Promise<number[]> {
    const rows = await this.database.query<{ id: string }>(WITH_THEIR_GROUPS, [userId, ids]);
    return rows.map(({ id }) => Number(id));
  }

  async mark(userId: string, { read, ids, upTo, reference }: MarkInboxDto): Promise<void> {
    await this.database.query(MARK, [userId, read, ids, upTo, reference]);
  }

  async forget(olderThan: string): Promise<void> {
    await this.database.query(FORGET, [olderThan]);
    await this.database.query(FORGET_EMPTY_GROUPS);
  }
}
