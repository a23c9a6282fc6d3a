import { Injectable } from '@nestjs/common';
import type { Clearance } from '../../../domain/procedure/clearance';
import { Database } from '../../../platform/database/database';
import { SITE } from '../../requests/reading/select-requests';
import { clearanceSql } from '../../requests/storage/clearance-sql';
import { STANDING_COLUMNS } from '../notices.repository';
import type { InboxGroup } from './inbox-group.entity';

export interface Group extends Omit<InboxGroup, 'userId'> {
  read: boolean;
}

/** The notices of a group that would be worded alike, so that one of them can stand for all. */
export interface Likeness {
  groupKey: string;
  sampleId: string;
  batch: { id: string; name: string } | null;
  /** Today's, where the notice bears on it. */
  clearance: Clearance | null;
  /** Whether the same text was typed on each request. */
  isSameText: boolean;
  requestIds: string[];
  sites: string[];
}

// In each query $1 is the user, and $2 the audiences that the user now belongs to.
const entriesOf = (key: string, read: string): string => `
  SELECT FROM inbox_entries e JOIN notices n ON n.id = e.notice_id
  WHERE e.user_id = $1 AND e.read IN (${read}) AND e.group_key = ${key} AND n.audience && $2`;

// The OFFSET keeps PostgreSQL from reading a whole inbox to answer an EXISTS for every group at once.
const hasEntries = (key: string, read: string): string =>
  `EXISTS (${entriesOf(key, read)} OFFSET 0)`;

const newest = (read: string): string => `
  SELECT group_key AS "groupKey", newest_id AS "newestId", NOT ${hasEntries('g.group_key', 'false')} AS read
  FROM inbox_groups g
  WHERE user_id = $1 AND ($3::bigint IS NULL OR newest_id < $3) AND ${hasEntries('g.group_key', read)}
  ORDER BY newest_id DESC LIMIT $4`;

// It leaps through the index from one key to the next, so a large group costs no more than a small one.
const NEXT_UNREAD = 'SELECT min(group_key) FROM inbox_entries WHERE user_id = $1 AND NOT read';
const COUNT_UNREAD = `
  WITH RECURSIVE keys (key) AS (
    ${NEXT_UNREAD} UNION ALL
    SELECT (${NEXT_UNREAD} AND group_key > key) FROM keys WHERE key IS NOT NULL)
  SELECT count(*)::integer AS count FROM (
    SELECT FROM keys WHERE ${hasEntries('keys.key', 'false')} LIMIT $3) unread`;

/** What differs from one request to the next without changing what a notice says. */
const UNTOLD = `'{reference,theirReference,station,operator,replaces,batchId,repeats,
  questionId,extensionId,rectificationId,sequence,madeAt}'::text[]`;

const factsOf = (event: string, data: string): string =>
  `concat(${event}.type, ${event}.effective_on, ${event}.administration, ${event}.recorded_by, ${data} - ${UNTOLD})`;

/** These are worded from the request's whole history. */
const REFER_BACK = `'receipt', 'unapplied', 'receipt-missing',
  'struck-out', 'set-aside', 'rectification-accepted', 'dispatched', 'dispatch-undone'`;
const BEAR_ON_CLEARANCE = `'responded', 'deemed-positive', 'confirmed', 'hold', 'struck-out',
  'set-aside', 'rectification-accepted', 'dispatched', 'dispatch-undone',
  'message-received', 'message-filed', 'message-dismissed'`;

const LIKENESSES = `
  WITH told AS (
    SELECT entry.group_key, n.id, n.kind, n.request_id, r.batch_id, s.recorded_status, s.last_day,
      ${SITE} AS site,
      ${factsOf('e', `coalesce(e.data, n.data) - '{text,reason}'::text[]`)} AS facts,
      md5(concat(e.data -> 'text', e.data -> 'reason')) AS typed,
      CASE WHEN n.kind IN (${REFER_BACK}) THEN (
        SELECT md5(string_agg(${factsOf('past', 'past.data')}, '' ORDER BY past.sequence))
        FROM events past WHERE past.request_id = n.request_id) END AS history,
      CASE WHEN n.kind IN (${BEAR_ON_CLEARANCE})
        THEN ${clearanceSql('r', 's', () => '$4::timestamptz')} END AS clearance,
      ${STANDING_COLUMNS}
    FROM inbox_entries entry JOIN notices n ON n.id = entry.notice_id
    LEFT JOIN requests r ON r.id = n.request_id
    LEFT JOIN request_states s ON s.request_id = n.request_id
    LEFT JOIN events e ON e.request_id = n.request_id AND e.sequence = n.sequence
    WHERE entry.user_id = $1 AND entry.read IN (false, true) AND entry.group_key = ANY ($3)
      AND n.audience && $2)
  SELECT group_key AS "groupKey", min(id) AS "sampleId", clearance, min(typed) = max(typed) AS "isSameText",
    (SELECT json_build_object('id', b.id, 'name', b.name) FROM batches b WHERE b.id = batch_id) AS batch,
    to_json(array_remove(array_agg(request_id), NULL)) AS "requestIds",
    to_json(array_agg(DISTINCT site)) AS sites
  FROM told
  GROUP BY group_key, kind, batch_id, facts, history, clearance, recorded_status, last_day,
    "isRunning", holds, "warnedAgain", annulled
  ORDER BY min(id)`;

@Injectable()
export class InboxGroupsRepository {
  constructor(private readonly database: Database) {}

  newest(
    userId: string,
    audiences: string[],
    { before, unread, limit }: { before?: string; unread?: boolean; limit: number },
  ): Promise<Group[]> {
    const query = newest(unread ? 'false' : 'false, true');
    return this.database.query(query, [userId, audiences, before, limit]);
  }

  async countUnread(userId: string, audiences: string[], most: number): Promise<number> {
    const rows = await this.database.query<{ count: number }>(COUNT_UNREAD, [
      userId,
      audiences,
      most,
    ]);
    return rows[0]!.count;
  }

  likenesses(userId: string, audiences: string[], keys: string[], now: Date): Promise<Likeness[]> {
    return this.database.query(LIKENESSES, [userId, audiences, keys, now]);
  }
}
