import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import type { Account, Caller } from '../caller';
import type { IssuedLink } from '../storage/links.repository';
import { COMMAND_LINE, type Origin } from '../log/origin';
import { AttemptsRepository } from '../storage/attempts.repository';
import { SecondFactorService } from '../second-factor/second-factor.service';
import { SessionsService } from '../sessions/sessions.service';
import { ProviderAccountsService } from '../providers/provider-accounts.service';
import { TokensService } from '../tokens/tokens.service';
import { normaliseEmail } from '../storage/user.entity';
import { UsersService } from '../users/users.service';

/** What is done for a user who has lost a password, a telephone or a token. */
@Injectable()
export class CredentialsService {
  constructor(
    private readonly attempts: AttemptsRepository,
    private readonly database: Database,
    private readonly users: UsersService,
    private readonly secondFactors: SecondFactorService,
    private readonly sessions: SessionsService,
    private readonly providerAccounts: ProviderAccountsService,
    private readonly tokens: TokensService,
  ) {}

  async issueLink(admin: Caller, origin: Origin, id: string): Promise<IssuedLink> {
    return this.users.issuePasswordLink(origin, (await this.accountFor(admin, id)).userId);
  }

  async removeSecondFactor(admin: Caller, origin: Origin, id: string): Promise<void> {
    await this.secondFactors.removeAndSignOut(origin, await this.accountFor(admin, id));
  }

  async unlink(admin: Caller, origin: Origin, id: string): Promise<void> {
    await this.providerAccounts.unlink(origin, await this.accountFor(admin, id));
  }

  async endSessions(admin: Caller, origin: Origin, id: string): Promise<void> {
    await this.sessions.endAll(origin, await this.accountFor(admin, id));
  }

  async revokeTokens(admin: Caller, origin: Origin, id: string): Promise<void> {
    await this.tokens.revokeAll(origin, await this.accountFor(admin, id));
  }

  /** The way back in, from the command line, for a side whose only admin is locked out. */
  reset(options: {
    email: string;
    removeSecondFactor?: boolean;
    unlink?: boolean;
  }): Promise<IssuedLink> {
    const email = normaliseEmail(options.email);
    return this.database.transaction(async () => {
      const user = await this.users.findByEmail(email);
      if (!user) throw new Problem(404, 'not-found', `There is no account for ${email}.`);
      if (options.removeSecondFactor && (await this.secondFactors.find(user.id))) {
        await this.secondFactors.remove(COMMAND_LINE, { ...user, userId: user.id });
      }
      if (options.unlink)
        await this.providerAccounts.unlink(COMMAND_LINE, { ...user, userId: user.id });
      await this.attempts.clear(email);
      return this.users.issuePasswordLink(COMMAND_LINE, user.id);
    });
  }

  private async accountFor(admin: Caller, id: string): Promise<Account> {
    const user = await this.users.read(admin.administration, id);
    // These routes ask for no current password, so admins may not use them on their own account.
    if (user.id === admin.userId && (user.hasPassword || user.providerAccount !== null)) {
      throw new Problem(403, 'own-account', 'Change your own credentials under /me.');
    }
    return { ...user, userId: user.id };
  }
}
