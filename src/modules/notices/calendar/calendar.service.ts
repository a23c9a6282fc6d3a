import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Clock } from '../../../platform/database/clock';
import { notFound } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../../accounts/caller';
import { digestOfSecret, newSecret } from '../../accounts/secret';
import { UsersService } from '../../accounts/users/users.service';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { CalendarFeed } from './calendar-feed.entity';
import { CalendarRepository } from './calendar.repository';
import { writeCalendar } from './write-calendar';

const MAX_ENTRIES = 2000;

@Injectable()
export class CalendarService {
  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly calendar: CalendarRepository,
    private readonly dossiers: DossiersRepository,
    private readonly users: UsersService,
    @InjectRepository(CalendarFeed) private readonly feeds: Repository<CalendarFeed>,
  ) {}

  /** The feed's address. An earlier one stops working. */
  async issue({ userId }: Caller): Promise<string> {
    const secret = newSecret();
    await this.feeds.upsert({ userId, digest: digestOfSecret(secret), createdAt: () => 'now()' }, [
      'userId',
    ]);
    return `${this.settings.publicUrl}/api/v1/calendar.ics?token=${secret}`;
  }

  async revoke({ userId }: Caller): Promise<void> {
    await this.feeds.delete({ userId });
  }

  async read(secret: string): Promise<string> {
    const feed = await this.feeds.findOneBy({ digest: digestOfSecret(secret) });
    const [owner] = feed ? await this.users.findActive(feed.userId) : [];
    if (!owner) throw notFound('calendar');
    const now = await this.clock.now();
    const dossiers = await this.dossiers.load(
      await this.calendar.openRequests(now, owner.operatorId, MAX_ENTRIES),
    );
    const surroundings = await this.dossiers.surroundings(dossiers, now);
    return writeCalendar(dossiers, surroundings, owner, now, this.settings);
  }
}
