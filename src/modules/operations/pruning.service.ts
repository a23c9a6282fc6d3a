import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { pruneIdempotencyKeys } from '../../platform/idempotency/prune-idempotency-keys';
import { LinksService } from '../accounts/links/links.service';
import { PasswordsService } from '../accounts/passwords/passwords.service';
import { SessionsService } from '../accounts/sessions/sessions.service';
import { pruneUnusedAttachments } from '../attachments/attachments';
import { pruneDeliveries } from '../notices/prune-deliveries';

@Injectable()
export class PruningService {
  constructor(
    private readonly sessions: SessionsService,
    private readonly links: LinksService,
    private readonly passwords: PasswordsService,
    private readonly database: Database,
  ) {}

  /** Deletes working records that are no longer needed. No history or account log is among them. */
  async prune(): Promise<void> {
    await this.sessions.prune();
    await this.links.prune();
    await this.passwords.prune();
    // TRANSITIONAL: each becomes the `prune` of its module's service.
    await pruneIdempotencyKeys(this.database);
    await pruneUnusedAttachments(this.database);
    await pruneDeliveries(this.database);
  }
}
