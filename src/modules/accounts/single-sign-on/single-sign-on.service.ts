import { Injectable, Logger } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { invalid, Problem } from '../../../platform/problems/problem';
import { AdministrationsService } from '../administrations/administrations.service';
import { type Caller, isStaff } from '../caller';
import { LinksRepository } from '../storage/links.repository';
import { linkNotValid } from '../links/links.service';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { AttemptsRepository } from '../storage/attempts.repository';
import { PasswordsService } from '../passwords/passwords.service';
import { SecondFactorService } from '../second-factor/second-factor.service';
import { newSecret } from '../secret';
import { SessionsRepository } from '../storage/sessions.repository';
import { SessionsService } from '../sessions/sessions.service';
import { normaliseEmail, type User } from '../storage/user.entity';
import { UsersRepository } from '../storage/users.repository';
import { PendingSignInsRepository, type Purpose } from '../storage/pending-sign-ins.repository';
import type { Identity } from '../identity';
import type { Provider } from '../providers/provider';
import { ProviderAccountsRepository } from '../storage/provider-accounts.repository';
import { ProviderAccountsService } from '../providers/provider-accounts.service';
import { Providers } from '../providers/providers';
import type {
  BeginSingleSignOnDto,
  LinkByInvitationDto,
  LinkOwnAccountDto,
  ProviderReturnDto,
} from './single-sign-on.dto';

/** Where to send the browser, and the secret by which its return is recognised. */
export interface Departure {
  url: string;
  secret: string;
}

/** What the account log gives as the cause of a refusal, by the refusal's code. */
const CAUSES: Record<string, string> = {
  'user-deactivated': 'deactivated',
  'second-factor-not-attested': 'not-attested',
  'other-address': 'other-address',
  'already-linked': 'already-linked',
};

function notBegun(): Problem {
  const detail = 'This sign-in has expired, or was begun in another browser. Start again.';
  return new Problem(403, 'sign-in-expired', detail);
}

function noProvider(): Problem {
  return new Problem(409, 'no-provider', 'No provider is set for this account.');
}

function notLinked({ name }: Provider): Problem {
  const detail = `This ${name} account opens no account here. Use your invitation first.`;
  return new Problem(403, 'not-linked', detail, { params: { provider: name } });
}

@Injectable()
export class SingleSignOnService {
  private readonly logger = new Logger('SignIn');

  constructor(
    private readonly providers: Providers,
    private readonly pending: PendingSignInsRepository,
    private readonly users: UsersRepository,
    private readonly links: LinksRepository,
    private readonly attempts: AttemptsRepository,
    private readonly sessionRows: SessionsRepository,
    private readonly accountRows: ProviderAccountsRepository,
    private readonly database: Database,
    private readonly accounts: ProviderAccountsService,
    private readonly administrations: AdministrationsService,
    private readonly passwords: PasswordsService,
    private readonly secondFactors: SecondFactorService,
    private readonly sessions: SessionsService,
    private readonly log: AccountLogService,
  ) {}

  begin({ administration, secondFactor = false }: BeginSingleSignOnDto): Promise<Departure> {
    return this.depart({ administration, secondFactor, userId: null, linkDigest: null });
  }

  async beginWithLink({ secret, code }: LinkByInvitationDto): Promise<Departure> {
    const link = await this.links.findUnexpired(secret);
    const user = link?.userId && (await this.users.findActive(link.userId));
    if (!link || !user) throw linkNotValid();
    return this.beginLinking({ ...user, userId: user.id }, code, link.digest);
  }

  async beginSignedIn(caller: Caller, sent: LinkOwnAccountDto): Promise<Departure> {
    await this.passwords.confirm(caller, sent.currentPassword);
    return this.beginLinking(caller, sent.code, null);
  }

  /** Returns the secret of the new session. The one that the browser had ends. */
  async finish(
    origin: Origin,
    { administration, query }: ProviderReturnDto,
    cookies: { pending?: string; session?: string },
  ): Promise<string> {
    const purpose = cookies.pending && (await this.pending.take(cookies.pending));
    if (!purpose || purpose.administration !== administration) throw notBegun();
    const provider = this.providerOf(administration);
    const identity = await provider.identify(cookies.pending!, query);
    const userId = purpose.userId ?? (await this.accountRows.userIdOf(identity));
    const found = userId ? await this.users.get(userId) : undefined;
    // Even where both sides use one provider, each side's button lets in its own staff only.
    const user = found?.administration === administration && isStaff(found) ? found : undefined;
    try {
      if (!user) throw notLinked(provider);
      await this.checkSecondFactor(provider, purpose, identity);
      // The provider is asked before the transaction, which must not wait for it.
      const name = purpose.userId ? await this.nameIfSamePerson(provider, user, identity) : null;
      return await this.database.transaction(async () => {
        if (!(await this.users.noteSignIn(user))) {
          throw new Problem(403, 'user-deactivated', 'This account is deactivated.');
        }
        const own = { ...origin, actor: user.email };
        if (name !== null) {
          await this.useProof(user, purpose, cookies.session);
          await this.accounts.link(own, { ...user, userId: user.id }, identity, name);
        }
        if (!(await this.accountRows.hold(user.id, identity))) throw notLinked(provider);
        if (cookies.session) await this.sessionRows.end(cookies.session);
        const method = identity.secondFactor ? 'provider-second-factor' : 'provider';
        await this.log.record(own, 'signed-in', user, { method });
        return this.sessionRows.open(user.id, origin.address, identity);
      });
    } catch (error) {
      if (error instanceof Problem) await this.recordFailure(origin, user, error);
      throw error;
    }
  }

  /** The session here ends first, whether or not the provider answers. */
  async signOut(origin: Origin, secret: string | undefined): Promise<string | null> {
    const opened = secret && (await this.sessionRows.idTokenOf(secret));
    await this.sessions.signOut(origin, secret);
    if (!opened) return null;
    const provider = this.providers.of((await this.users.get(opened.userId)).administration);
    return (await provider?.signOutUrl(opened.idToken).catch(() => null)) ?? null;
  }

  prune(): Promise<void> {
    return this.pending.deleteExpired();
  }

  private providerOf(side: Country): Provider {
    const provider = this.providers.of(side);
    if (!provider) throw noProvider();
    return provider;
  }

  /** The provider will stand in for the user's own second factor, so its code is asked for once. */
  private async beginLinking(
    user: Pick<Caller, 'userId' | 'email' | 'role' | 'administration'>,
    code: string | undefined,
    linkDigest: string | null,
  ): Promise<Departure> {
    const { userId, email, administration } = user;
    if (!isStaff(user) || !this.providers.of(administration)) throw noProvider();
    const factor = await this.secondFactors.find(userId);
    if (factor) {
      if (!code) throw invalid([{ field: 'code', code: 'required', message: 'is required' }]);
      await this.passwords.countAttempt(email);
      const isRight =
        (await this.secondFactors.useCode(factor, code)) ||
        (await this.secondFactors.useRecoveryCode(factor, code));
      if (!isRight) throw invalid([{ field: 'code', code: 'wrong-code', message: 'is wrong' }]);
      await this.attempts.takeBack(email);
    }
    return this.depart({ administration, secondFactor: false, userId, linkDigest });
  }

  private async depart(purpose: Purpose): Promise<Departure> {
    const provider = this.providerOf(purpose.administration);
    const secondFactor = await this.needsSecondFactor(purpose);
    if (secondFactor && provider.secondFactorAcr.length === 0) {
      const detail = `A second factor is needed, and ${provider.name} is not set to attest one.`;
      const params = { provider: provider.name };
      throw new Problem(409, 'provider-without-second-factor', detail, { params });
    }
    const secret = newSecret();
    const url = await provider.signInUrl(secret, secondFactor);
    await this.pending.add(secret, { ...purpose, secondFactor });
    return { url, secret };
  }

  private async needsSecondFactor({ administration, secondFactor }: Purpose): Promise<boolean> {
    return secondFactor || (await this.administrations.all())[administration].requireSecondFactor;
  }

  /** The demand passed through the browser, which can remove it, so only the answer counts. */
  private async checkSecondFactor(
    { name }: Provider,
    purpose: Purpose,
    identity: Identity,
  ): Promise<void> {
    if (identity.secondFactor || !(await this.needsSecondFactor(purpose))) return;
    const detail = `${name} did not attest a second factor.`;
    throw new Problem(403, 'second-factor-not-attested', detail, { params: { provider: name } });
  }

  /** An invitation that has gone astray is then of no use with somebody else's account. */
  private async nameIfSamePerson(
    provider: Provider,
    user: User,
    identity: Identity,
  ): Promise<string> {
    const { name, email } = await identity.profile();
    if (email && normaliseEmail(email) === user.email) return name;
    const detail = `${provider.name} does not confirm the address ${user.email} for this account.`;
    const params = { provider: provider.name, email: user.email };
    throw new Problem(403, 'other-address', detail, { params });
  }

  /** The link or the session that began this may have been cancelled while the user was away. */
  private async useProof(user: User, { linkDigest }: Purpose, session?: string): Promise<void> {
    if (linkDigest) {
      if (!(await this.links.use({ digest: linkDigest }))) throw linkNotValid();
    } else if (!session || (await this.sessionRows.callerOf(session))?.userId !== user.id) {
      throw notBegun();
    }
    await this.links.cancelAllOf(user.id);
  }

  /** A stranger is kept out of the account log, which is never pruned. */
  private async recordFailure(
    origin: Origin,
    user: User | undefined,
    { code }: Problem,
  ): Promise<void> {
    this.logger.warn({
      msg: 'sign-in failed',
      address: origin.address,
      userId: user?.id,
      cause: code,
    });
    const cause = CAUSES[code] ?? 'provider';
    if (user) await this.log.record(origin, 'sign-in-failed', user, { cause });
  }
}
