import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Caller } from '../../modules/accounts/caller';
import { Database } from '../database/database';
import type { Transaction } from '../database/sql';
import { Problem } from '../problems/problem';
import { canonicalJson } from '../../domain/procedure/canonical-json';
import type { KeyedCall } from './call';

@Injectable()
export class Idempotency {
  constructor(private readonly database: Database) {}

  /**
   * Runs `work` in a transaction, at most once for each key. The key commits with the work or not
   * at all, so a refused call leaves it free and a crash cannot part the two.
   */
  once<Answer extends object>(
    caller: Caller,
    call: KeyedCall | null,
    work: (tx: Transaction) => Promise<Answer>,
  ): Promise<Answer> {
    return this.database.transaction(async (tx) => {
      if (!call) return work(tx);
      const key = [caller.userId, call.key];
      const fingerprint = fingerprintOf(call);
      if (!(await claimKey(tx, key, fingerprint))) return firstAnswer<Answer>(tx, key, fingerprint);
      const answer = await work(tx);
      await keepAnswer(tx, key, answer);
      return answer;
    });
  }
}

function fingerprintOf({ target, body }: KeyedCall): string {
  const content = Buffer.isBuffer(body) ? hash('sha256', body) : (body ?? {});
  return hash('sha256', canonicalJson([target, content]));
}

/** Waits here while another call with the same key is still at work. */
async function claimKey(tx: Transaction, key: string[], fingerprint: string): Promise<boolean> {
  const text = `INSERT INTO idempotency_keys (user_id, key, fingerprint, created_at)
    VALUES ($1, $2, $3, now()) ON CONFLICT DO NOTHING RETURNING 1`;
  const claimed = await tx.query({ name: 'claim-idempotency-key', text }, [...key, fingerprint]);
  return claimed.length > 0;
}

async function keepAnswer(tx: Transaction, key: string[], answer: object): Promise<void> {
  const text = 'UPDATE idempotency_keys SET answer = $3 WHERE user_id = $1 AND key = $2';
  await tx.query({ name: 'keep-first-answer', text }, [...key, JSON.stringify(answer)]);
}

async function firstAnswer<Answer>(
  tx: Transaction,
  key: string[],
  fingerprint: string,
): Promise<Answer> {
  const [first] = await tx.query<{ fingerprint: string; answer: Answer }>(
    'SELECT fingerprint, answer FROM idempotency_keys WHERE user_id = $1 AND key = $2',
    key,
  );
  if (first?.fingerprint === fingerprint) return first.answer;
  throw new Problem(
    409,
    'idempotency-key-reused',
    'This Idempotency-Key was already used for a different call. Use a new key for each act.',
  );
}
