import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import type { Language } from '../../../domain/procedure/language';
import { IS_FOR_USER } from '../messages/audience';
import { loadNotices, MESSAGE_COLUMNS, type MessageRow, type Notice } from '../messages/notice';
import { STILL_TRUE } from '../messages/still-true';
import { tell } from '../wording/tell';
import type { InboxEntryDto, InboxQuery, MarkInboxDto, UnreadCountDto } from './inbox.dto';

type EntryRow = MessageRow & { read: boolean; outdated: boolean };

const OWN_ENTRIES = `
  inbox_entries e JOIN messages m ON m.id = e.message_id JOIN users u ON u.id = e.user_id
  WHERE e.user_id = $1 AND ${IS_FOR_USER}`;

const LIST = `
  SELECT ${MESSAGE_COLUMNS}, e.read, NOT ${STILL_TRUE} AS outdated FROM ${OWN_ENTRIES}
    AND ($2::bigint IS NULL OR e.message_id < $2) AND NOT ($3 AND e.read)
  ORDER BY e.message_id DESC LIMIT $4`;

/** Every open page asks for the count again and again, so counting stops here. */
export const MAX_UNREAD = 1000;

const COUNT_UNREAD = `
  SELECT count(*)::integer AS unread
  FROM (SELECT FROM ${OWN_ENTRIES} AND NOT e.read ORDER BY e.message_id DESC LIMIT ${MAX_UNREAD}) unread`;

const MARK = `
  UPDATE inbox_entries SET read = $2 WHERE user_id = $1 AND read <> $2
    AND ($3::bigint[] IS NULL OR message_id = ANY ($3)) AND ($4::bigint IS NULL OR message_id <= $4)
    AND ($5::text IS NULL OR message_id = ANY (ARRAY(
      SELECT m.id FROM requests r JOIN messages m ON m.request_id = r.id WHERE r.reference = $5)))`;

function toEntry(row: EntryRow, notice: Notice, language: Language): InboxEntryDto {
  const { title, alert, text, quote, path } = tell(notice, language);
  const { kind, createdAt, read, outdated } = row;
  return {
    id: Number(row.id),
    kind,
    createdAt,
    read,
    outdated,
    reference: notice.dossier?.particulars.reference ?? null,
    stationName: notice.dossier?.particulars.station.name ?? null,
    title,
    alert: alert ?? null,
    text,
    quote: quote || null,
    path,
  };
}

@Injectable()
export class InboxService {
  constructor(private readonly database: Database) {}

  async list(
    { userId, role }: Caller,
    query: InboxQuery,
    language: Language,
  ): Promise<Page<InboxEntryDto>> {
    const [before] = query.cursor ? decodeCursor(query.cursor, 'integer') : [null];
    const values = [userId, before, query.unread ?? false, query.limit + 1];
    const rows = await this.database.query<EntryRow>(LIST, values);
    const notices = await loadNotices(this.database, rows, { isOperator: role === 'operator' });
    const entries = rows.map((row, index) => toEntry(row, notices[index]!, language));
    return toPage(
      entries,
      query.limit,
      ({ id }) => [id],
      (entry) => entry,
    );
  }

  async countUnread({ userId }: Caller): Promise<UnreadCountDto> {
    return (await this.database.query<UnreadCountDto>(COUNT_UNREAD, [userId]))[0]!;
  }

  async mark(
    caller: Caller,
    { read, ids, upTo, reference }: MarkInboxDto,
  ): Promise<UnreadCountDto> {
    await this.database.query(MARK, [caller.userId, read, ids, upTo, reference]);
    return this.countUnread(caller);
  }
}
