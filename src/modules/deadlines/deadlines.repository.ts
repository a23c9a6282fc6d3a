import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Not, Repository } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';
import { RequestStateEntity } from '../requests/entities/request-state.entity';
import { hasStatusSql } from '../requests/storage/status-sql';

/**
 * Each claim locks the requests that it gives. SKIP LOCKED lets instances share the work, and
 * leaves a request that an act is holding to the next tick.
 */
@Injectable()
export class DeadlinesRepository {
  constructor(
    @InjectRepository(RequestStateEntity) private readonly states: Repository<RequestStateEntity>,
  ) {}

  /** The longest due first. The clock is a subquery, or PostgreSQL would not use the index. */
  claimExpired(limit: number, except: string[]): Promise<string[]> {
    return this.claim(limit, except, 's.expiryDueAt', 's.expiryDueAt <= (SELECT legal_now())');
  }

  claimRemindable(requester: Country, limit: number, except: string[]): Promise<string[]> {
    const due = 's.requester = :requester AND s.remindFrom <= (SELECT legal_now())';
    return this.claim(limit, except, 's.remindFrom', due, { requester });
  }

  /** A request that silence has closed is not reopened unasked: it stays held until an officer acts. */
  claimUndispatched(senders: Country[], now: Date, limit: number): Promise<string[]> {
    const waiting = `s.undispatchedBy <> '{}' AND s.undispatchedBy && :senders
      AND s.recordedStatus <> 'deemed-positive' AND NOT ${hasStatusSql('s', 'deemed-positive', () => ':now')}`;
    return this.claim(limit, [], 's.recordedStatus', waiting, { senders, now });
  }

  /** The earliest expiry that the job has yet to record. */
  async oldestDue(): Promise<Date | null> {
    const [first] = await this.states.find({
      where: { expiryDueAt: Not(IsNull()) },
      order: { expiryDueAt: 'ASC' },
      take: 1,
    });
    return first?.expiryDueAt ?? null;
  }

  anyRequestExists(): Promise<boolean> {
    return this.states.exists();
  }

  private async claim(
    limit: number,
    except: string[],
    order: string,
    where: string,
    parameters = {},
  ): Promise<string[]> {
    const rows = await this.states
      .createQueryBuilder('s')
      .select('s.requestId', 'id')
      .where(where, parameters)
      .andWhere('s.requestId <> ALL (:except)', { except })
      .orderBy(order)
      .limit(limit)
      .setLock('pessimistic_write')
      .setOnLocked('skip_locked')
      .getRawMany<{ id: string }>();
    return rows.map(({ id }) => id);
  }
}
