import { Injectable } from '@nestjs/common';
import { dayOf } from '../../domain/procedure/calendar';
import { Clock } from '../../platform/database/clock';
import type { Announcement } from '../../platform/outbox/kinds';
import { forOperator } from '../requests/history/visibility';
import { DossiersRepository } from '../requests/storage/dossiers.repository';
import { DeliveriesRepository } from './delivery/deliveries.repository';
import { InboxRepository } from './inbox/inbox.repository';
import type { Notice, NoticeRow, RequestNotice } from './notice';
import { NoticesRepository } from './notices.repository';

const ROUTINE_DELIVERIES_KEPT = '90 days';
const INBOX_ENTRIES_KEPT = '1 year';
const MAILBOX_IS_LATE_MS = 3_600_000;

@Injectable()
export class NoticesService {
  constructor(
    private readonly dossiers: DossiersRepository,
    private readonly deliveries: DeliveriesRepository,
    private readonly inbox: InboxRepository,
    private readonly rows: NoticesRepository,
    private readonly clock: Clock,
  ) {}

  /** In the order of `rows`, with the requests as they stand now and as their reader may know them. */
  async load(rows: NoticeRow[], { isOperator }: { isOperator: boolean }): Promise<Notice[]> {
    const ids = new Set(rows.flatMap(({ requestId }) => requestId ?? []));
    // The clock comes first, or a response that came in between could be missed and silence counted.
    const now = await this.clock.now();
    const dossiers = await this.dossiers.load([...ids]);
    const surroundings = await this.dossiers.surroundings(dossiers, now);
    const requests = new Map(
      dossiers.map((one, index) => [
        one.id,
        { dossier: isOperator ? forOperator(one) : one, around: surroundings[index]! },
      ]),
    );
    return rows.map(({ kind, requestId, sequence, data }) => {
      if (requestId === null) return { kind, data } as Announcement;
      const request = requests.get(requestId)!;
      if (sequence === null) return { kind, data, ...request } as RequestNotice;
      return { kind: 'event', event: request.dossier.events[sequence - 1]!, ...request };
    });
  }

  /** Shows a mail that the mail server had taken among the failures, from where it can be sent again. */
  noteBounce(deliveryId: string, diagnosis: string): Promise<void> {
    return this.deliveries.markBounced(deliveryId, `It was returned. ${diagnosis}`.trim());
  }

  /** Tells of the deemed agreements that a mailbox which cannot be read has been holding for a while. */
  async announceUnreadMailbox(): Promise<void> {
    const now = await this.clock.now();
    await this.rows.addMailboxHolds(dayOf(new Date(now.getTime() - MAILBOX_IS_LATE_MS)));
  }

  async prune(): Promise<void> {
    await this.deliveries.forgetRoutine(ROUTINE_DELIVERIES_KEPT);
    await this.inbox.forget(INBOX_ENTRIES_KEPT);
  }

  /** In real time, and 0 when nothing waits. A mail that waits for the morning's digest is not late. */
  oldestUndeliveredSeconds(): Promise<number> {
    return this.deliveries.oldestWaitingSeconds();
  }

  /** Those that were given up, and wait for an admin to send them again. */
  countFailedDeliveries(): Promise<number> {
    return this.deliveries.countFailed();
  }
}
