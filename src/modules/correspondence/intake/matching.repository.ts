import { Injectable } from '@nestjs/common';
import { type Day, endOf } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { isId } from '../../../platform/validation/value-rules';

/** A mail that this installation sent. */
export interface SentMail {
  id: string;
  /** The Administration that it went to, or null if it went to an operator. */
  side: Country | null;
  toMailbox: boolean;
  isLetter: boolean;
  /** It only told of messages that were dismissed. */
  isDismissal: boolean;
  /** The mail server may have taken it a moment ago. */
  isLeaving: boolean;
  about: { requestId: string; sequence: number | null }[];
}

const SENT_MAILS = `
  SELECT l.id, CASE WHEN u.role IS DISTINCT FROM 'operator' THEN d.administration END AS side,
    d.kind = 'mailbox' AS "toMailbox", l.form = 'letter' AS "isLetter",
    (SELECT coalesce(bool_and(n.kind = 'message-dismissed'), false)
     FROM delivery_items i JOIN notices n ON n.id = i.notice_id WHERE i.delivery_id = l.id) AS "isDismissal",
    l.status = 'pending' AND d.leased_until > now() AS "isLeaving",
    (SELECT coalesce(json_agg(json_build_object('requestId', n.request_id, 'sequence', n.sequence)), '[]')
     FROM delivery_items i JOIN notices n ON n.id = i.notice_id
     WHERE i.delivery_id = l.id AND n.request_id IS NOT NULL) AS about
  FROM deliveries l JOIN destinations d ON d.id = l.destination_id LEFT JOIN users u ON u.id = d.user_id
  WHERE l.id = ANY ($1::uuid[])`;

/** Finds what a mail is about. */
@Injectable()
export class MatchingRepository {
  constructor(private readonly database: Database) {}

  /** The Message-ID of a mail that we send begins with the id of its delivery. */
  sentMails(messageIds: readonly string[]): Promise<SentMail[]> {
    return this.database.query(SENT_MAILS, [messageIds.filter(isId)]);
  }

  async theirReferences(): Promise<string[]> {
    const rows = await this.database.query<{ reference: string }>(
      'SELECT DISTINCT their_reference AS reference FROM requests WHERE their_reference IS NOT NULL',
    );
    return rows.map(({ reference }) => reference);
  }

  /** `thread` may have the made-up root that all our mails on one request or one batch share. */
  requestsNamed(thread: string[], ours: string[], theirs: string[]): Promise<string[]> {
    const roots = (prefix: string): string[] =>
      thread.flatMap((id) => (id.startsWith(prefix) ? id.slice(prefix.length) : [])).filter(isId);
    return this.ids(
      `SELECT id FROM requests WHERE id = ANY ($1::uuid[]) OR batch_id = ANY ($2::uuid[])
         OR reference = ANY ($3::text[]) OR their_reference = ANY ($4::text[])`,
      [roots('request.'), roots('batch.'), ours, theirs],
    );
  }

  /** Those of these requests that still await a word, and the later ones of their lines that do. */
  async undecidedAmong(requestIds: string[]): Promise<string[]> {
    if (requestIds.length === 0) return [];
    return this.ids(
      `SELECT DISTINCT request_id AS id FROM unnest($1::uuid[]) AS given (id),
         LATERAL (SELECT given.id UNION SELECT id FROM later_in_line(given.id)) AS line (id)
         JOIN request_states ON request_id = line.id
       WHERE recorded_status IN ('awaiting-response', 'reminded', 'deemed-positive') OR rectification_by IS NOT NULL`,
      [requestIds],
    );
  }

  /** At least those of a side's requests that were open on `day`, or are held. */
  mayHaveBeenOpen(requester: Country, day: Day): Promise<string[]> {
    return this.ids(
      `SELECT request_id AS id FROM request_states WHERE requester = $1 AND lodged_at < $3
         AND (expires_at IS NOT NULL OR holds <> '{}'
           OR recorded_status = 'deemed-positive' AND coalesce(outcome_on, last_day + 1) > $2)`,
      [requester, day, endOf(day)],
    );
  }

  private async ids(query: string, values: unknown[]): Promise<string[]> {
    return (await this.database.query<{ id: string }>(query, values)).map(({ id }) => id);
  }
}
