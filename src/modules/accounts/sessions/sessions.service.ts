import { Injectable, Logger } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import type { Page } from '../../../platform/http/paging';
import { notFound, Problem } from '../../../platform/problems/problem';
import type { Account } from '../caller';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { AttemptsRepository } from '../storage/attempts.repository';
import { passwordMatches } from '../passwords/password';
import { PasswordsService, providerRequired } from '../passwords/passwords.service';
import { SecondFactorService } from '../second-factor/second-factor.service';
import { normaliseEmail, type User } from '../storage/user.entity';
import { UsersRepository } from '../storage/users.repository';
import type { SessionDto, SignedInDto, SignInDto } from './session.dto';
import { type SessionCaller, SessionsRepository } from '../storage/sessions.repository';

type Method = 'password' | 'second-factor' | 'recovery-code' | 'demo';

export interface OpenedSession extends SignedInDto {
  secret: string;
}

/** The same for an unknown address, a deactivated account and a wrong password. */
function wrongCredentials(): Problem {
  return new Problem(401, 'wrong-credentials', 'The e-mail address or the password is wrong.');
}

@Injectable()
export class SessionsService {
  private readonly logger = new Logger('SignIn');

  constructor(
    private readonly sessions: SessionsRepository,
    private readonly users: UsersRepository,
    private readonly attempts: AttemptsRepository,
    private readonly database: Database,
    private readonly passwords: PasswordsService,
    private readonly secondFactors: SecondFactorService,
    private readonly log: AccountLogService,
  ) {}

  callerOf(secret: string, isActivity: boolean): Promise<SessionCaller | undefined> {
    return this.sessions.callerOf(secret, isActivity);
  }

  /**
   * `former` is the secret of the session that the browser had, which ends. Never call this inside
   * a transaction: a refusal would roll back the count of tries and the log of the failure.
   */
  async signIn(origin: Origin, sent: SignInDto, former?: string): Promise<OpenedSession> {
    const email = normaliseEmail(sent.email);
    await this.passwords.countAttempt(await this.attempts.counterFor(email, origin.address));
    const user = await this.users.findByEmail(email);
    const matches = await passwordMatches(user?.passwordHash ?? null, sent.password);
    if (!user?.active || !matches) {
      const cause = user ? (matches ? 'deactivated' : 'password') : 'unknown-address';
      await this.recordFailure(origin, user, cause);
      throw wrongCredentials();
    }
    if (await this.users.mustUseProvider(user.id)) {
      await this.recordFailure(origin, user, 'provider-required');
      throw providerRequired();
    }
    return this.admit(origin, user, await this.checkSecondFactor(origin, user, sent.code), former);
  }

  async enterDemo(origin: Origin, userId: string, former?: string): Promise<OpenedSession> {
    const user = await this.users.findActive(userId);
    if (!user) throw notFound('user');
    if (await this.users.mustUseProvider(user.id)) throw providerRequired();
    return this.admit(origin, user, 'demo', former);
  }

  async signOut(origin: Origin, secret: string | undefined): Promise<void> {
    const caller = secret && (await this.sessions.callerOf(secret));
    if (!caller) return;
    await this.sessions.end(secret);
    await this.log.record({ ...origin, actor: caller.email }, 'signed-out', caller);
  }

  async list(userId: string, currentId: string | undefined): Promise<Page<SessionDto>> {
    const sessions = await this.sessions.liveOf(userId);
    const items = sessions.map(({ id, address, createdAt, lastSeenAt }) => ({
      id,
      current: id === currentId,
      address,
      createdAt,
      lastSeenAt,
    }));
    return { items, nextCursor: null };
  }

  endAll(origin: Origin, account: Account, exceptId?: string): Promise<void> {
    return this.database.transaction(async () => {
      await this.sessions.endAllOf(account.userId, exceptId);
      await this.log.record(origin, 'sessions-ended', account);
    });
  }

  endOne(origin: Origin, account: Account, id: string): Promise<void> {
    return this.database.transaction(async () => {
      const live = await this.sessions.liveOf(account.userId);
      if (!live.some((session) => session.id === id.toLowerCase())) throw notFound('session');
      await this.sessions.endById(id);
      await this.log.record(origin, 'sessions-ended', account);
    });
  }

  endAllOfSide(origin: Origin, { administration }: Account, exceptId?: string): Promise<void> {
    return this.database.transaction(async () => {
      await this.sessions.endAllOfSide(administration, exceptId);
      await this.log.record(origin, 'sessions-ended', { administration, name: administration });
    });
  }

  prune(): Promise<void> {
    return this.sessions.deleteEnded();
  }

  private async checkSecondFactor(origin: Origin, user: User, code?: string): Promise<Method> {
    const factor = await this.secondFactors.find(user.id);
    if (!factor) return 'password';
    if (code === undefined) {
      // The count is not cleared, or whoever has the password could guess codes without end.
      await this.attempts.takeBack(await this.attempts.counterFor(user.email, origin.address));
      throw new Problem(401, 'second-factor-required', 'Give the code from your authenticator.');
    }
    if (await this.secondFactors.useCode(factor, code)) return 'second-factor';
    if (await this.secondFactors.useRecoveryCode(factor, code)) return 'recovery-code';
    await this.recordFailure(origin, user, 'code');
    throw new Problem(401, 'wrong-code', 'This code is wrong, or has already been used.');
  }

  private async recordFailure(origin: Origin, user: User | null, cause: string): Promise<void> {
    this.logger.warn({ msg: 'sign-in failed', address: origin.address, userId: user?.id, cause });
    if (user) await this.log.record(origin, 'sign-in-failed', user, { cause });
  }

  /** Opens a session for a user who has been recognised. */
  private async admit(
    origin: Origin,
    user: User,
    method: Method,
    former?: string,
  ): Promise<OpenedSession> {
    const secret = await this.database.transaction(async () => {
      // If the password has changed since it was checked, the old one must not open a session.
      if (!(await this.users.noteSignIn(user))) throw wrongCredentials();
      await this.attempts.clear(user.email);
      await this.log.record({ ...origin, actor: user.email }, 'signed-in', user, { method });
      return this.sessions.open(user.id, origin.address);
    });
    if (former) await this.sessions.end(former);
    const session = await this.sessions.callerOf(secret);
    return { secret, mustSetUpSecondFactor: session?.lacksSecondFactor ?? false };
  }
}
