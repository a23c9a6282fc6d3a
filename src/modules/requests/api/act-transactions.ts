import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import type { Transaction } from '../../../platform/database/sql';
import { Idempotency } from '../../../platform/idempotency/idempotency';
import type { ActingViewer } from './call';

/** The transaction in which a call acts: once for each key, or undone if it is a dry run. */
@Injectable()
export class ActTransactions {
  constructor(
    private readonly database: Database,
    private readonly idempotency: Idempotency,
  ) {}

  run<Answer extends object>(
    { caller, keyed, dryRun }: ActingViewer,
    work: (tx: Transaction) => Promise<Answer>,
  ): Promise<Answer> {
    if (!dryRun) return this.idempotency.once(caller, keyed, work);
    return this.database.transaction(async (tx) => {
      await tx.query('SAVEPOINT dry_run');
      const answer = await work(tx);
      await tx.query('ROLLBACK TO dry_run');
      return answer;
    });
  }
}
