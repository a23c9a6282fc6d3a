import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import type { Account } from '../caller';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { SessionsRepository } from '../storage/sessions.repository';
import type { Identity } from '../identity';
import { ProviderAccountsRepository } from '../storage/provider-accounts.repository';

/** Which account at a provider opens which account here. */
@Injectable()
export class ProviderAccountsService {
  constructor(
    private readonly accounts: ProviderAccountsRepository,
    private readonly sessions: SessionsRepository,
    private readonly database: Database,
    private readonly log: AccountLogService,
  ) {}

  /** Never replaces a link, or a stolen invitation could take over an account that is in use. */
  async link(origin: Origin, account: Account, identity: Identity, name: string): Promise<void> {
    const { userId } = account;
    const { issuer, subject } = identity;
    if ((await this.accounts.userIdOf(identity)) === userId) return;
    await this.accounts.add({ userId, issuer, subject, name });
    if ((await this.accounts.userIdOf(identity)) !== userId) {
      const detail =
        'One of the two accounts is already linked to another. An admin can unlink it.';
      throw new Problem(409, 'already-linked', detail);
    }
    await this.log.record(origin, 'provider-linked', account, { name, issuer, subject });
  }

  /** Signs the user out as well. Does nothing to a user who is not linked. */
  unlink(origin: Origin, account: Account): Promise<void> {
    const { userId } = account;
    return this.database.transaction(async () => {
      if (!(await this.accounts.remove(userId))) return;
      await this.sessions.endAllOf(userId);
      await this.log.record(origin, 'provider-unlinked', account);
    });
  }
}
