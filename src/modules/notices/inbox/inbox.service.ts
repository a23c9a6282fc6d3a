import { Injectable } from '@nestjs/common';
import type { Language } from '../../../domain/procedure/language';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { groupsOfUser } from '../audience';
import { isStillTrue, type Notice, type NoticeRow } from '../notice';
import { NoticesRepository } from '../notices.repository';
import { NoticesService } from '../notices.service';
import { tell } from '../wording/tell';
import type { InboxEntryDto, InboxQuery, MarkInboxDto, UnreadCountDto } from './inbox.dto';
import { InboxRepository } from './inbox.repository';

/** Every open page asks for the count again and again, so counting stops here. */
export const MAX_UNREAD = 1000;

@Injectable()
export class InboxService {
  constructor(
    private readonly inbox: InboxRepository,
    private readonly rows: NoticesRepository,
    private readonly notices: NoticesService,
  ) {}

  async list(
    caller: Caller,
    { cursor, unread, limit }: InboxQuery,
    language: Language,
  ): Promise<Page<InboxEntryDto>> {
    const before = cursor ? decodeCursor(cursor, 'integer')[0] : undefined;
    const entries = await this.inbox.newest(caller.userId, groupsOfUser(caller), {
      before,
      unread,
      limit: limit + 1,
    });
    const rows = await this.rows.find(entries.map(({ noticeId }) => noticeId));
    const notices = await this.notices.load(rows, { isOperator: caller.role === 'operator' });
    const items = entries.map(({ read }, at) => toEntry(rows[at]!, notices[at]!, read, language));
    return toPage(
      items,
      limit,
      ({ id }) => [id],
      (entry) => entry,
    );
  }

  async countUnread(caller: Caller): Promise<UnreadCountDto> {
    const entries = await this.inbox.newest(caller.userId, groupsOfUser(caller), {
      unread: true,
      limit: MAX_UNREAD,
    });
    return { unread: entries.length };
  }

  async mark(caller: Caller, marking: MarkInboxDto): Promise<UnreadCountDto> {
    await this.inbox.mark(caller.userId, marking);
    return this.countUnread(caller);
  }
}

function toEntry(row: NoticeRow, notice: Notice, read: boolean, language: Language): InboxEntryDto {
  const { title, alert, text, quote, path } = tell(notice, language);
  const { kind, createdAt } = row;
  return {
    id: Number(row.id),
    kind,
    createdAt,
    read,
    outdated: !isStillTrue(row),
    reference: notice.dossier?.particulars.reference ?? null,
    stationName: notice.dossier?.particulars.station.name ?? null,
    title,
    alert: alert ?? null,
    text,
    quote: quote || null,
    path,
  };
}
