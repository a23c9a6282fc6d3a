import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { bulkWrite } from '../../../platform/database/bulk-write';
import { Database } from '../../../platform/database/database';
import { NoticeEntity } from '../../../platform/outbox/notice.entity';
import { InboxEntry } from './inbox-entry.entity';
import type { MarkInboxDto } from './inbox.dto';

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

@Injectable()
export class InboxRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(InboxEntry) private readonly entries: Repository<InboxEntry>,
  ) {}

  add(rows: Omit<InboxEntry, 'read'>[]): Promise<void> {
    return bulkWrite(this.database, [{ entity: InboxEntry, rows }]);
  }

  /** A user's entries whose audience includes one of `groups`. */
  newest(
    userId: string,
    groups: string[],
    { before, unread, limit }: { before?: string | number; unread?: boolean; limit: number },
  ): Promise<Omit<InboxEntry, 'userId'>[]> {
    const query = this.entries
      .createQueryBuilder('entry')
      .select('entry.noticeId', 'noticeId')
      .addSelect('entry.read', 'read')
      .innerJoin(NoticeEntity, 'notice', 'notice.id = entry.noticeId')
      .where('entry.userId = :userId AND notice.audience && :groups', { userId, groups });
    if (before !== undefined) query.andWhere('entry.noticeId < :before', { before });
    if (unread) query.andWhere('NOT entry.read');
    return query.orderBy('entry.noticeId', 'DESC').limit(limit).getRawMany();
  }

  async mark(userId: string, { read, ids, upTo, reference }: MarkInboxDto): Promise<void> {
    await this.database.query(MARK, [userId, read, ids, upTo, reference]);
  }

  async forget(olderThan: string): Promise<void> {
    await this.database.query(FORGET, [olderThan]);
  }
}
