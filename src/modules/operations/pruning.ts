import { Injectable } from '@nestjs/common';
import { pruneAccounts } from '../accounts/prune';
import { pruneUnusedAttachments } from '../attachments/attachments';
import { Database } from '../../platform/database/database';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { pruneIdempotencyKeys } from '../../platform/idempotency/prune-idempotency-keys';
import { pruneDeliveries } from '../notices/prune-deliveries';
import { Interval } from '@nestjs/schedule';

const PRUNERS = [pruneAccounts, pruneIdempotencyKeys, pruneUnusedAttachments, pruneDeliveries];

/** Deletes working records that have served their turn. No part of a request's history is one. */
@Injectable()
export class Pruning implements Job {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
  ) {}

  readonly name = 'prune';

  @Interval(3_600_000)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  async run(): Promise<void> {
    for (const prune of PRUNERS) await prune(this.database);
  }
}
