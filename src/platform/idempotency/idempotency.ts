import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import { canonicalJson } from '../../domain/procedure/canonical-json';
import { Database } from '../database/database';
import { Problem } from '../problems/problem';
import type { KeyedCall } from './call';
import { IdempotencyKeyEntity } from './idempotency-key.entity';

const KEPT_FOR_DAYS = 7;

@Injectable()
export class Idempotency {
  constructor(
    private readonly database: Database,
    @InjectRepository(IdempotencyKeyEntity) private readonly keys: Repository<IdempotencyKeyEntity>,
  ) {}

  /**
   * Runs `work` in a transaction, at most once for each key. The key commits with the work or not
   * at all, so a refused call leaves it free and a crash cannot part the two.
   */
  once<Answer extends object>(
    { userId }: { userId: string },
    call: KeyedCall | null,
    work: () => Promise<Answer>,
  ): Promise<Answer> {
    return this.database.transaction(async () => {
      if (!call) return work();
      const key = { userId, key: call.key };
      const fingerprint = fingerprintOf(call);
      // The insert waits while another call with the same key is still at work.
      const claim = await this.keys
        .createQueryBuilder()
        .insert()
        .values({ ...key, fingerprint, createdAt: () => 'now()' })
        .orIgnore()
        .returning('key')
        .execute();
      if (claim.raw.length === 0)
        return firstAnswer<Answer>(await this.keys.findOneBy(key), fingerprint);
      const answer = await work();
      await this.keys.update(key, { answer: answer as object });
      return answer;
    });
  }

  async prune(): Promise<void> {
    await this.keys.delete({
      createdAt: Raw((at) => `${at} < now() - interval '${KEPT_FOR_DAYS} days'`),
    });
  }
}

function fingerprintOf({ target, body }: KeyedCall): string {
  const content = Buffer.isBuffer(body) ? hash('sha256', body) : (body ?? {});
  return hash('sha256', canonicalJson([target, content]));
}

function firstAnswer<Answer>(first: IdempotencyKeyEntity | null, fingerprint: string): Answer {
  if (first?.fingerprint === fingerprint) return first.answer as Answer;
  throw new Problem(
    409,
    'idempotency-key-reused',
    'This Idempotency-Key was already used for a different call. Use a new key for each act.',
  );
}
