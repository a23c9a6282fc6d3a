import { Injectable, type OnModuleInit } from '@nestjs/common';
import { pruneAccounts } from '../accounts/prune';
import { pruneUnusedAttachments } from '../attachments/attachments';
import { Database } from '../../platform/database/database';
import { RepeatingJobs } from '../../platform/jobs/jobs';
import { pruneIdempotencyKeys } from '../../platform/idempotency/prune-idempotency-keys';
import { pruneDeliveries } from '../notices/prune-deliveries';

const PRUNERS = [pruneAccounts, pruneIdempotencyKeys, pruneUnusedAttachments, pruneDeliveries];

/** Deletes working records that have served their turn. No part of a request's history is one. */
@Injectable()
export class Pruning implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly jobs: RepeatingJobs,
  ) {}

  onModuleInit(): void {
    this.jobs.add({ name: 'prune', everySeconds: 3600, run: () => this.prune() });
  }

  private async prune(): Promise<void> {
    for (const prune of PRUNERS) await prune(this.database);
  }
}
