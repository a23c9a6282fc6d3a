import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { addDays, dayOf, startOf } from '../../../domain/procedure/calendar';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { Settings } from '../../../platform/settings/settings';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Caller } from '../../accounts/caller';
import { UsersService } from '../../accounts/users/users.service';
import { OccasionService } from '../../agreement/occasion.service';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import {
  address,
  type Addressing,
  type Copy,
  copyForMailbox,
  copyForUser,
  groupsOfUser,
  groupsOfWebhook,
  inboxGroupOf,
  isAmong,
  needsHistory,
  type Sides,
  startsAPeriod,
  type Unaddressed,
} from '../audience';
import { DESTINATION, type NewDestination } from '../delivery/destination.entity';
import { type NewMail, QueueRepository } from '../delivery/queue.repository';
import { InboxRepository } from '../inbox/inbox.repository';
import { NoticesRepository, type OutboxPart } from '../notices.repository';
import { DigestReader } from '../preferences/digest-reader.entity';
import { WarningsService } from '../warnings/warnings.service';
import { Webhook } from '../delivery/webhook.entity';

const BATCH = 1000;
const DIGEST_AFTER_MIDNIGHT_MS = 7 * 3_600_000;

interface Addressed {
  notice: Unaddressed;
  to: Addressing;
  /** The active users in its audience. */
  users: Caller[];
}

/** Turns the notices in the outbox into inbox entries, mails and webhook calls. It sends nothing. */
@Injectable()
export class DispatchService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly notices: NoticesRepository,
    private readonly inbox: InboxRepository,
    private readonly queue: QueueRepository,
    private readonly warnings: WarningsService,
    private readonly dossiers: DossiersRepository,
    private readonly occasions: OccasionService,
    private readonly administrations: AdministrationsService,
    private readonly users: UsersService,
    @InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>,
    @InjectRepository(DigestReader) private readonly digestReaders: Repository<DigestReader>,
  ) {}

  /** Each round takes one batch of each sort, so that a backlog of one keeps no other waiting. */
  async emptyOutbox(stopping: AbortSignal): Promise<void> {
    let done: number;
    do {
      const work = await this.notices.findWork();
      done = 0;
      if (work.events) done += await this.handOut('events');
      if (work.warnings) done += await this.warnings.issueDue(BATCH);
      if (work.others) done += await this.handOut('others');
      await this.queue.releaseRipeMails();
    } while (done > 0 && !stopping.aborted);
  }

  private handOut(part: OutboxPart): Promise<number> {
    return this.database.transaction(async () => {
      const notices = await this.withHistories(await this.notices.takeFromOutbox(part, BATCH));
      if (notices.length === 0) return 0;
      const sides = await this.administrations.all();
      const members = (await this.users.findActive()).map((user) => ({
        user,
        groups: groupsOfUser(user),
      }));
      const batch = notices.map((notice): Addressed => {
        const to = address(notice, sides);
        const told = members.filter(({ groups }) => isAmong(groups, to.audience));
        return { notice, to, users: told.map(({ user }) => user) };
      });
      const { now, ways } = await this.occasions.read();

      await this.notices.setAudiences(
        batch.map(({ notice: { id }, to: { audience, urgent } }) => ({ id, audience, urgent })),
      );
      await this.warnings.planAgainAfter(notices);
      const stuck = batch.filter(
        ({ notice, to }) => startsAPeriod(notice) && to.letterTo && ways[to.letterTo] === 'none',
      );
      await this.notices.addHolds(
        'not-dispatched',
        stuck.map(({ notice }) => notice.requestId!),
      );
      if (notices.some(({ kind }) => kind === 'notice-given'))
        await this.notices.addHolds('agreement-ended');

      await this.fillInboxes(batch);
      await this.queueCalls(batch);
      if (this.settings.smtpUrl !== undefined) await this.gatherMails(batch, sides, now);
      return batch.length;
    });
  }

  private async withHistories(notices: Unaddressed[]): Promise<Unaddressed[]> {
    const ids = new Set(notices.filter(needsHistory).map(({ requestId }) => requestId!));
    const histories = await this.dossiers.histories([...ids]);
    return notices.map((notice) => {
      if (!needsHistory(notice)) return notice;
      // The events of one act share their instant, and those of any later act are left out.
      const history = histories
        .get(notice.requestId!)!
        .filter(({ recordedAt }) => recordedAt <= notice.createdAt);
      return { ...notice, history };
    });
  }

  private fillInboxes(batch: Addressed[]): Promise<void> {
    return this.inbox.add(
      batch.flatMap(({ notice, to, users }) => {
        const entry = { noticeId: notice.id, groupKey: inboxGroupOf(notice) };
        return to.notInInbox ? [] : users.map(({ userId }) => ({ userId, ...entry }));
      }),
    );
  }

  private async queueCalls(batch: Addressed[]): Promise<void> {
    const calls = (await this.webhooks.find()).flatMap((webhook) => {
      const [destinationId, groups] = [DESTINATION.webhook(webhook).id, groupsOfWebhook(webhook)];
      return batch
        .filter(({ to }) => isAmong(groups, to.audience))
        .map(({ notice, to: { bundle } }) => ({
          destinationId,
          bundle,
          noticeId: notice.id,
          dueAt: notice.createdAt,
        }));
    });
    await this.queue.addCalls(calls);
  }

  private async gatherMails(batch: Addressed[], sides: Sides, now: Date): Promise<void> {
    const digestReaders = new Set((await this.digestReaders.find()).map(({ userId }) => userId));
    const digestAt = nextDigestAfter(now);
    const mails = new Map<string, NewMail>();
    for (const { notice, to, users } of batch) {
      const add = (destination: NewDestination, copy: Copy | undefined): void => {
        if (!copy) return;
        const key = `${destination.id} ${copy.bundle}`;
        const dueAt = copy.form === 'digest' ? digestAt : notice.createdAt;
        const mail = mails.get(key) ?? { destination, ...copy, dueAt, noticeIds: [] };
        mail.noticeIds.push(notice.id);
        mail.atOnce ||= copy.atOnce;
        if (dueAt > mail.dueAt) mail.dueAt = dueAt;
        mails.set(key, mail);
      };
      for (const user of users)
        add(
          DESTINATION.user(user),
          copyForUser(notice.kind, to, user, digestReaders.has(user.userId), sides),
        );
      for (const side of COUNTRIES)
        add(DESTINATION.mailbox(side), copyForMailbox(notice.kind, to, side, sides));
      if (to.formerMailbox)
        add(DESTINATION.former(to.formerMailbox), {
          form: 'plain',
          bundle: to.bundle,
          atOnce: false,
        });
    }
    await this.queue.gather([...mails.values()]);
  }
}

function nextDigestAfter(now: Date): Date {
  const day = dayOf(new Date(now.getTime() - DIGEST_AFTER_MIDNIGHT_MS));
  return new Date(startOf(addDays(day, 1)).getTime() + DIGEST_AFTER_MIDNIGHT_MS);
}
