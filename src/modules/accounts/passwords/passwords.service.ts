import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { invalid, Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import type { Account, Caller } from '../caller';
import { LinksRepository } from '../storage/links.repository';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { SessionsRepository } from '../storage/sessions.repository';
import { UsersRepository } from '../storage/users.repository';
import { AttemptsRepository, familiarCounter } from '../storage/attempts.repository';
import { hashNewPassword, passwordMatches } from './password';
import type { ChangePasswordDto } from './password.dto';

export function providerRequired(): Problem {
  const detail = 'Your Administration requires single sign-on, and accepts no password.';
  return new Problem(403, 'single-sign-on-required', detail);
}

@Injectable()
export class PasswordsService {
  constructor(
    private readonly users: UsersRepository,
    private readonly attempts: AttemptsRepository,
    private readonly sessions: SessionsRepository,
    private readonly links: LinksRepository,
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly log: AccountLogService,
  ) {}

  /** Counts a try before it is checked, whether or not there is such an account, or refuses it. */
  async countAttempt(counter: string): Promise<void> {
    const seconds = await this.attempts.count(counter);
    if (seconds === 0) return;
    throw new Problem(429, 'too-many-attempts', `Too many tries. Wait ${seconds} seconds.`, {
      params: { seconds },
      retryAfterSeconds: seconds,
    });
  }

  /**
   * Asks for the password again, so that an unattended screen cannot take an account over. Call it
   * before opening a transaction, or a refusal would roll back the count of tries. If
   * `checkMore` throws, the try counts as a wrong password does.
   */
  async confirm(
    { userId, email }: Account,
    password: string,
    checkMore?: () => Promise<void>,
  ): Promise<void> {
    const { passwordHash } = await this.users.get(userId);
    if (passwordHash === null) {
      if (this.settings.demo) return checkMore?.();
      const detail =
        'This account has no password yet. An admin can give you a link to choose one.';
      throw new Problem(409, 'no-password', detail);
    }
    await this.countAttempt(familiarCounter(email));
    if (!(await passwordMatches(passwordHash, password))) {
      const message = 'is not your password';
      throw invalid([{ field: 'currentPassword', code: 'wrong-password', message }]);
    }
    await checkMore?.();
    await this.attempts.takeBack(familiarCounter(email));
  }

  /** A caller who came with a session is given the secret of a new one. */
  async change(
    caller: Caller,
    origin: Origin,
    sent: ChangePasswordDto,
    sessionId?: string,
  ): Promise<string | undefined> {
    await this.confirm(caller, sent.currentPassword);
    const hash = await hashNewPassword(sent.password, caller);
    return this.database.transaction(async () => {
      await this.set(origin, caller, hash);
      return sessionId && this.sessions.open(caller.userId, origin.address);
    });
  }

  /** Whoever knew the former password, or holds a link, is shut out. API tokens stay. */
  set(origin: Origin, account: Account, passwordHash: string): Promise<void> {
    return this.database.transaction(async () => {
      if (await this.users.mustUseProvider(account.userId)) throw providerRequired();
      await this.users.setPasswordHash(account.userId, passwordHash);
      await this.sessions.endAllOf(account.userId);
      await this.links.cancelAllOf(account.userId);
      await this.log.record(origin, 'password-set', account);
    });
  }

  prune(): Promise<void> {
    return this.attempts.deleteForgotten();
  }
}
