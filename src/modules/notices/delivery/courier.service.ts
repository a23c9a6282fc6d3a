import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { NoticesRepository } from '../notices.repository';
import { type Attempt, type Channel, DeliveryFailure, type Sent } from './channel';
import { DeliveriesRepository, type LetterCopy } from './deliveries.repository';
import { QueueRepository } from './queue.repository';

const POLL_MS = 500;

/** At shutdown, how long a send may go on. Cutting it short can deliver it twice. */
const GRACE_MS = 3000;

const KEEP_ORDER_SECONDS = 600;
const FIRST_RETRY_SECONDS = 10;
const LONGEST_WAIT_SECONDS = 6 * 3600;
const GIVE_UP_SECONDS = 5 * 24 * 3600;

/**
 * How long to wait after a failure, or `undefined` to give up. It grows with the time spent
 * failing, not with the number of attempts: a new mail sets off an early attempt, and a burst of
 * those must not turn a minute's outage into hours of waiting.
 */
export function secondsUntilRetry(failingForSeconds: number): number | undefined {
  if (failingForSeconds >= GIVE_UP_SECONDS) return undefined;
  return Math.min(FIRST_RETRY_SECONDS + failingForSeconds / 2, LONGEST_WAIT_SECONDS);
}

/** Sends what is queued, serving each destination side by side with the others, and records how it went. */
@Injectable()
export class CourierService {
  private readonly logger = new Logger(CourierService.name);
  /** The name under which this instance holds its leases. */
  private readonly id = randomUUID();

  constructor(
    private readonly database: Database,
    private readonly queue: QueueRepository,
    private readonly deliveries: DeliveriesRepository,
    private readonly notices: NoticesRepository,
  ) {}

  /** Ends when nothing is due and nothing is on its way. */
  async emptyQueue(channel: Channel, stopping: AbortSignal): Promise<void> {
    const served = new Map<string, Promise<void>>();
    const cutOff = new AbortController();
    const onStop = (): unknown => setTimeout(() => cutOff.abort(), GRACE_MS).unref();
    stopping.addEventListener('abort', onStop);
    try {
      while (!stopping.aborted) {
        for (const id of await this.lease(channel, [...served.keys()])) {
          const serving = this.serve(channel, id, stopping, cutOff.signal).finally(() =>
            served.delete(id),
          );
          served.set(id, serving);
        }
        if (served.size === 0) return;
        await Promise.race([...served.values(), sleep(POLL_MS, null, { ref: false })]);
      }
    } finally {
      await Promise.all(served.values());
      stopping.removeEventListener('abort', onStop);
    }
  }

  private async lease(channel: Channel, served: string[]): Promise<string[]> {
    if (served.length > 0) await this.queue.renewLeases(this.id, served);
    if (served.length === channel.capacity) return [];
    return this.queue.lease(this.id, channel.name, channel.capacity, served);
  }

  private async serve(
    channel: Channel,
    id: string,
    stopping: AbortSignal,
    cutOff: AbortSignal,
  ): Promise<void> {
    try {
      while (!stopping.aborted) {
        const attempt = await this.queue.nextAttempt(this.id, id);
        if (!attempt) break;
        await this.deliver(channel, attempt, cutOff);
      }
      await this.queue.endLease(this.id, id);
    } catch (error) {
      this.logger.error({ msg: 'Delivery stopped, and will resume when its lease ends', error });
    }
  }

  private async deliver(channel: Channel, attempt: Attempt, cutOff: AbortSignal): Promise<void> {
    let outcome: Sent | undefined | DeliveryFailure;
    try {
      outcome = await channel.send(attempt, cutOff);
    } catch (error) {
      if (cutOff.aborted) return;
      outcome = this.asFailure(attempt, error);
    }
    await this.database.transaction(async () => {
      if (outcome instanceof DeliveryFailure) return this.recordFailure(attempt, outcome);
      await (outcome ? this.recordDelivered(attempt, outcome) : this.queue.markDropped(attempt));
      if (attempt.form === 'letter') await this.flagStuckReminders([attempt.id]);
    });
  }

  private async recordDelivered(attempt: Attempt, sent: Sent): Promise<void> {
    await this.queue.markDelivered(attempt, sent.to);
    // All mail goes through one server: once it takes a mail, nobody else needs to wait any longer.
    if (attempt.channel === 'mail') await this.queue.resumeUnreachableMail();
    await sent.record?.();
  }

  /**
   * Mails to one reader keep their order, so the destination waits as a whole and what is behind
   * shares the failure. A mail that keeps being turned down waits by itself, as each webhook call
   * does: one that a receiver chokes on must not hold up a last warning.
   */
  private async recordFailure(attempt: Attempt, failure: DeliveryFailure): Promise<void> {
    const { kind, message, retryAfterSeconds } = failure;
    const isFinal = kind === 'refused' || kind === 'gone';
    const wait = isFinal ? undefined : secondsUntilRetry(attempt.failingForSeconds);
    const asked = Math.min(retryAfterSeconds, LONGEST_WAIT_SECONDS);
    const holdsItsPlace = kind === 'unreachable' || attempt.failingForSeconds < KEEP_ORDER_SECONDS;
    const inOrder = attempt.channel === 'mail' && holdsItsPlace;
    const pause = inOrder ? (wait ?? 0) : kind === 'unreachable' ? FIRST_RETRY_SECONDS : asked;
    await this.queue.pause(attempt.destinationId, kind, pause);
    await this.queue.markFailing(attempt, message, {
      givenUp: wait === undefined,
      putBackSeconds: inOrder ? undefined : wait,
    });
    const heldUp = pause > 0 ? await this.queue.shareFailure(attempt.destinationId, message) : [];

    const letters = [attempt, ...heldUp].flatMap(({ id, form }) => (form === 'letter' ? id : []));
    if (letters.length === 0) return;
    await this.flagStuckReminders(letters);
    if (attempt.kind === 'mailbox')
      await this.notices.addHolds('not-dispatched', await this.deliveries.requestsIn(letters));
  }

  /** Shows on each request that these letters remind of whether its reminder has failed to arrive. */
  private async flagStuckReminders(letterIds: string[]): Promise<void> {
    for (const { requestIds, copies } of await this.deliveries.lockReminders(letterIds))
      await this.deliveries.setReminderUndelivered(requestIds, isUndelivered(copies));
  }

  private asFailure({ id, channel }: Attempt, error: unknown): DeliveryFailure {
    if (error instanceof DeliveryFailure) {
      this.logger.warn({ msg: 'A delivery failed', delivery: id, channel, reason: error.message });
      return error;
    }
    this.logger.error({ msg: 'A delivery could not be prepared', delivery: id, channel, error });
    return new DeliveryFailure('deferred', 'It could not be prepared: see the server’s log.');
  }
}

/** The official mailbox is where a letter is due. A side without one has it once any of its staff has. */
function isUndelivered(copies: LetterCopy[]): boolean {
  const official = copies.filter(({ kind, status }) => kind === 'mailbox' && status !== 'dropped');
  if (official.length > 0) return official.some(({ isFailing }) => isFailing);
  return (
    copies.some(({ isFailing }) => isFailing) &&
    !copies.some(({ status }) => status === 'delivered')
  );
}
