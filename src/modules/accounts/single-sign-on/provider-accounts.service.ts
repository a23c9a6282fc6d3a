import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import type { Account } from '../caller';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { SessionsRepository } from '../sessions/sessions.repository';
import type { Identity } from './provider';
import { ProviderAccount } from './provider-account.entity';

/** Which account at a provider opens which account here. */
@Injectable()
export class ProviderAccountsService {
  constructor(
    @InjectRepository(ProviderAccount) private readonly accounts: Repository<ProviderAccount>,
    private readonly sessions: SessionsRepository,
    private readonly database: Database,
    private readonly log: AccountLogService,
  ) {}

  async userIdOf({ issuer, subject }: Identity): Promise<string | undefined> {
    return (await this.accounts.findOneBy({ issuer, subject }))?.userId;
  }

  /** Never replaces a link, or a stolen invitation could take over an account that is in use. */
  async link(origin: Origin, account: Account, identity: Identity, name: string): Promise<void> {
    const { userId } = account;
    const { issuer, subject } = identity;
    if ((await this.userIdOf(identity)) === userId) return;
    const row = { userId, issuer, subject, name };
    await this.accounts.createQueryBuilder().insert().values(row).orIgnore().execute();
    if ((await this.userIdOf(identity)) !== userId) {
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
      if ((await this.accounts.delete({ userId })).affected === 0) return;
      await this.sessions.endAllOf(userId);
      await this.log.record(origin, 'provider-unlinked', account);
    });
  }

  /** Inside a transaction, an unlinking waits for its end, and so ends the session that it opens. */
  async hold({ issuer, subject }: Identity): Promise<boolean> {
    const lock = { mode: 'pessimistic_read' } as const;
    return (await this.accounts.findOne({ where: { issuer, subject }, lock })) !== null;
  }
}
