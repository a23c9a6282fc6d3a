import { Injectable } from '@nestjs/common';
import type { Language } from '../../../domain/procedure/language';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import { type Caller, isStaff } from '../../accounts/caller';
import { groupsOfUser } from '../audience';
import { isStillTrue, type Notice, type NoticeRow } from '../notice';
import { NoticesRepository } from '../notices.repository';
import { NoticesService } from '../notices.service';
import { tell } from '../wording/tell';
import { InboxGroupsRepository } from './inbox-groups.repository';
import type {
  GroupingQuery,
  InboxEntryDto,
  InboxGroupDto,
  InboxItemDto,
  InboxQuery,
  MarkInboxDto,
  UnreadCountDto,
} from './inbox.dto';
import { InboxRepository } from './inbox.repository';
import { sumUp } from './sum-up';

/** Every open page asks for the count again and again, so counting stops here. */
export const MAX_UNREAD = 1000;

@Injectable()
export class InboxService {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly inbox: InboxRepository,
    private readonly groups: InboxGroupsRepository,
    private readonly rows: NoticesRepository,
    private readonly notices: NoticesService,
  ) {}

  async list(caller: Caller, query: InboxQuery, language: Language): Promise<Page<InboxItemDto>> {
    const { cursor, unread, group, limit } = query;
    const before = cursor ? decodeCursor(cursor, 'integer')[0] : undefined;
    if (query.grouped && group === undefined)
      return this.listGroups(caller, { before, unread, limit }, language);
    const entries = await this.inbox.newest(caller.userId, groupsOfUser(caller), {
      before,
      unread,
      group,
      limit: limit + 1,
    });
    return toPage(
      await this.word(caller, entries, language),
      limit,
      ({ id }) => [id],
      (entry) => entry,
    );
  }

  async countUnread(caller: Caller, { grouped }: GroupingQuery): Promise<UnreadCountDto> {
    const [{ userId }, audiences] = [caller, groupsOfUser(caller)];
    if (grouped) return { unread: await this.groups.countUnread(userId, audiences, MAX_UNREAD) };
    const entries = await this.inbox.newest(userId, audiences, { unread: true, limit: MAX_UNREAD });
    return { unread: entries.length };
  }

  async mark(caller: Caller, marking: MarkInboxDto, query: GroupingQuery): Promise<UnreadCountDto> {
    const ids =
      query.grouped && marking.ids
        ? await this.inbox.withTheirGroups(caller.userId, marking.ids)
        : marking.ids;
    await this.inbox.mark(caller.userId, { ...marking, ids });
    return this.countUnread(caller, query);
  }

  private async listGroups(
    caller: Caller,
    { limit, ...among }: { before?: string; unread?: boolean; limit: number },
    language: Language,
  ): Promise<Page<InboxGroupDto>> {
    const [{ userId }, audiences] = [caller, groupsOfUser(caller)];
    // One snapshot, or a request that stands for many could change between the count and its words.
    return this.database.transaction(async () => {
      const groups = await this.groups.newest(userId, audiences, { ...among, limit: limit + 1 });
      const keys = groups.slice(0, limit).map(({ groupKey }) => groupKey);
      const alike = await this.groups.likenesses(userId, audiences, keys, await this.clock.now());
      const samples = alike.map(({ sampleId }) => ({ noticeId: sampleId, read: false }));
      const entries = await this.word(caller, samples, language);
      const told = alike.map((likeness, at) => ({
        ...likeness,
        batch: isStaff(caller) ? likeness.batch : null,
        entry: entries[at]!,
      }));
      return toPage(
        groups,
        limit,
        ({ newestId }) => [newestId],
        (group) =>
          sumUp(
            group,
            told.filter(({ groupKey }) => groupKey === group.groupKey),
            language,
          ),
      );
    }, 'REPEATABLE READ');
  }

  private async word(
    caller: Caller,
    entries: { noticeId: string; read: boolean }[],
    language: Language,
  ): Promise<InboxEntryDto[]> {
    const rows = await this.rows.find(entries.map(({ noticeId }) => noticeId));
    const notices = await this.notices.load(rows, { isOperator: caller.role === 'operator' });
    return entries.map(({ read }, at) => toEntry(rows[at]!, notices[at]!, read, language));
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
