import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type { Database } from '../../../platform/database/database';
import type { Attempt, Channel, Sent } from './channel';
import { DeliveryFailure } from './delivery-failure';
import { endLease, leaseDestinations, nextAttempt, renewLeases } from './leases';
import { recordDelivered, recordDropped, recordFailure } from './record-attempt';

const POLL_MS = 500;

/** At shutdown, how long a send may go on. Cutting it short can deliver it twice. */
const GRACE_MS = 3000;

/** Empties one channel's queue, serving each destination side by side with the others. */
export class Courier {
  private readonly logger = new Logger(Courier.name);
  private readonly id = randomUUID();

  constructor(
    private readonly database: Database,
    private readonly channel: Channel,
  ) {}

  /** Ends when nothing is due and nothing is on its way. */
  async run(stopping: AbortSignal): Promise<void> {
    const served = new Map<string, Promise<void>>();
    const cutOff = new AbortController();
    const onStop = (): unknown => setTimeout(() => cutOff.abort(), GRACE_MS).unref();
    stopping.addEventListener('abort', onStop);
    try {
      while (!stopping.aborted) {
        for (const id of await this.lease([...served.keys()])) {
          const serving = this.serve(id, stopping, cutOff.signal).finally(() => served.delete(id));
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

  private async lease(served: string[]): Promise<string[]> {
    if (served.length > 0) await renewLeases(this.database, this.id, served);
    const room = this.channel.capacity - served.length;
    if (room === 0) return [];
    return leaseDestinations(this.database, this.id, this.channel.name, room, served);
  }

  private async serve(id: string, stopping: AbortSignal, cutOff: AbortSignal): Promise<void> {
    try {
      while (!stopping.aborted) {
        const attempt = await nextAttempt(this.database, this.id, id);
        if (!attempt) break;
        await this.deliver(attempt, cutOff);
      }
      await endLease(this.database, this.id, id);
    } catch (error) {
      this.logger.error({ msg: 'Delivery stopped, and will resume when its lease ends', error });
    }
  }

  private async deliver(attempt: Attempt, cutOff: AbortSignal): Promise<void> {
    let outcome: Sent | undefined | DeliveryFailure;
    try {
      outcome = await this.channel.send(attempt, cutOff);
    } catch (error) {
      if (cutOff.aborted) return;
      outcome = this.asFailure(attempt, error);
    }
    await this.database.transaction((tx) => {
      if (outcome === undefined) return recordDropped(tx, attempt);
      if (outcome instanceof DeliveryFailure) return recordFailure(tx, attempt, outcome);
      return recordDelivered(tx, attempt, outcome);
    });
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
