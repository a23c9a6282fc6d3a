import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../../accounts/caller';
import { CalendarFeed } from '../calendar/calendar-feed.entity';
import { DESTINATION } from '../delivery/destination.entity';
import { QueueRepository } from '../delivery/queue.repository';
import { DigestReader } from './digest-reader.entity';
import type { NoticeSettingsDto } from './notice-settings.dto';

@Injectable()
export class NoticeSettingsService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly queue: QueueRepository,
    @InjectRepository(DigestReader) private readonly digestReaders: Repository<DigestReader>,
    @InjectRepository(CalendarFeed) private readonly feeds: Repository<CalendarFeed>,
  ) {}

  async read({ userId }: Caller): Promise<NoticeSettingsDto> {
    const { smtpUrl, webhookHosts } = this.settings;
    return {
      digest: await this.digestReaders.existsBy({ userId }),
      calendarFeedSince: (await this.feeds.findOneBy({ userId }))?.createdAt ?? null,
      mail: !smtpUrl ? 'off' : (await this.queue.isMailUnreachable()) ? 'failing' : 'on',
      webhooks: webhookHosts.length > 0,
    };
  }

  change(caller: Caller, digest: boolean): Promise<NoticeSettingsDto> {
    const { userId } = caller;
    return this.database.transaction(async () => {
      if (digest) {
        await this.digestReaders.upsert({ userId }, ['userId']);
      } else {
        await this.digestReaders.delete({ userId });
        await this.queue.makeDigestDue(DESTINATION.user(caller).id);
      }
      return this.read(caller);
    });
  }
}
