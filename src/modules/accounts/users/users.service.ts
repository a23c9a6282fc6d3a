import { Injectable } from '@nestjs/common';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import type { Role } from '../../../platform/http/access';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { AdministrationsService } from '../administrations/administrations.service';
import type { Caller } from '../caller';
import { type IssuedLink, LinksRepository } from '../storage/links.repository';
import { AccountLogService, changesTo } from '../log/account-log.service';
import { type Origin, SERVER } from '../log/origin';
import { OperatorsService } from '../operators/operators.service';
import { SessionsRepository } from '../storage/sessions.repository';
import { ProviderAccountsService } from '../providers/provider-accounts.service';
import { TokensService } from '../tokens/tokens.service';
import type {
  ChangeProfileDto,
  ChangeUserDto,
  InvitedUserDto,
  MeDto,
  NewUser,
  UserDto,
} from '../user.dto';
import { normaliseEmail, type User } from '../storage/user.entity';
import { UsersRepository } from '../storage/users.repository';

const OWN_LANGUAGE = { FR: 'fr', ES: 'es' } as const;
const LINK_HOURS = { invitation: 7 * 24, reset: 24, mailed: 1 };
const DEMO_USERS_A_SIDE = 20;

/** An operator's account names its operator, and no other account does. */
export function checkOperatorFitsRole(role: Role, hasOperator: boolean): void {
  if (role === 'operator' && !hasOperator) {
    const message = 'is required for the role operator';
    throw invalid([{ field: 'operator', code: 'operator-required', message }]);
  }
  if (role !== 'operator' && hasOperator) {
    const message = 'goes with the role operator only';
    throw invalid([{ field: 'operator', code: 'operator-not-allowed', message }]);
  }
}

@Injectable()
export class UsersService {
  constructor(
    private readonly users: UsersRepository,
    private readonly links: LinksRepository,
    private readonly sessions: SessionsRepository,
    private readonly database: Database,
    private readonly administrations: AdministrationsService,
    private readonly operators: OperatorsService,
    private readonly tokens: TokensService,
    private readonly providerAccounts: ProviderAccountsService,
    private readonly log: AccountLogService,
  ) {}

  findByEmail(email: string): Promise<User | null> {
    return this.users.findByEmail(email);
  }

  /** Every active user, or just this one if it is active. */
  async findActive(id?: string): Promise<Caller[]> {
    const users = await this.users.listActive(id);
    return users.map(({ id: userId, name, email, role, administration, operatorId, language }) => ({
      userId,
      name,
      email,
      role,
      administration,
      operatorId,
      language,
    }));
  }

  anyExists(): Promise<boolean> {
    return this.users.anyExists();
  }

  /** A user of the other side is as absent as one who does not exist. */
  async read(side: Country, id: string): Promise<UserDto> {
    const user = isId(id) && (await this.users.describe(side, id));
    if (!user) throw notFound('user');
    return user;
  }

  readOwn({ userId }: Caller): Promise<MeDto> {
    return this.users.describeToSelf(userId);
  }

  async list(side: Country, { limit, cursor }: PageQuery): Promise<Page<UserDto>> {
    const [after] = cursor ? decodeCursor(cursor, 'text') : [''];
    const users = await this.users.describeSide(side, after, limit + 1);
    return toPage(
      users,
      limit,
      ({ email }) => [email],
      (user) => user,
    );
  }

  async listForDemo(): Promise<Page<UserDto>> {
    const users: UserDto[] = [];
    for (const side of COUNTRIES) {
      users.push(...(await this.users.describeSide(side, '', DEMO_USERS_A_SIDE)));
    }
    return { items: users.filter(({ active }) => active), nextCursor: null };
  }

  add(origin: Origin, user: NewUser): Promise<Caller> {
    const { role, administration, language = OWN_LANGUAGE[administration] } = user;
    const [email, name] = [normaliseEmail(user.email), user.name.trim()];
    return this.database.transaction(async () => {
      checkOperatorFitsRole(role, user.operator !== undefined);
      const operator = user.operator
        ? await this.operators.findOrAdd(origin, administration, user.operator)
        : null;
      const fields = {
        email,
        name,
        role,
        administration,
        operatorId: operator?.id ?? null,
        language,
      };
      const { id } = await this.users.save({ ...fields });
      const details = { name, role, ...(operator && { operator: operator.name }) };
      await this.log.record(origin, 'user-added', fields, details);
      return { userId: id, ...fields };
    });
  }

  invite(origin: Origin, user: NewUser): Promise<InvitedUserDto> {
    return this.database.transaction(async () => {
      const { userId } = await this.add(origin, user);
      const invitation = await this.issuePasswordLink(origin, userId);
      return { ...(await this.read(user.administration, userId)), invitation };
    });
  }

  addWithToken(
    origin: Origin,
    user: NewUser,
    tokenName: string,
  ): Promise<{ caller: Caller; token: string }> {
    return this.database.transaction(async () => {
      const caller = await this.add(origin, user);
      const { token } = await this.tokens.create(origin, caller, { name: tokenName });
      return { caller, token };
    });
  }

  change(origin: Origin, side: Country, id: string, change: ChangeUserDto): Promise<UserDto> {
    return this.database.transaction(async () => {
      // Without the lock, two admins could each remove the other at the same moment.
      await this.administrations.lock(side);
      const user = await this.read(side, id);
      const { role = user.role, active = user.active, language = user.language } = change;
      const stopsBeingAdmin = user.role === 'admin' && user.active && !(role === 'admin' && active);
      // An admin who was only invited does not count, since the invitation may never be accepted.
      if (stopsBeingAdmin && !(await this.users.hasOtherAdminWhoCanSignIn(user))) {
        const detail = 'This is the last admin who can sign in. Make another user an admin first.';
        throw new Problem(409, 'last-admin', detail);
      }

      const operatorName = change.operator ?? (role === 'operator' ? user.operator : null);
      checkOperatorFitsRole(role, operatorName !== null);
      const operator = operatorName
        ? await this.operators.findOrAdd(origin, side, operatorName)
        : null;
      const email = normaliseEmail(change.email ?? user.email);
      const fields = { email, name: change.name?.trim() ?? user.name, role, active };
      await this.users.save({ id: user.id, ...fields, language, operatorId: operator?.id ?? null });

      // The language is left out of the log, because it concerns nobody but the user.
      const changes = changesTo(user, { ...fields, operator: operator?.name ?? null });
      const account = { userId: id, email, administration: side };
      if (Object.keys(changes).length > 0) {
        await this.log.record(origin, 'user-changed', account, changes);
      }
      if (!active || email !== user.email) await this.links.cancelAllOf(id);
      if (role === 'operator') await this.providerAccounts.unlink(origin, account);
      if (!active) {
        await this.sessions.endAllOf(id);
        await this.tokens.revokeAll(origin, account);
      }
      return this.read(side, id);
    });
  }

  async changeOwn(caller: Caller, origin: Origin, change: ChangeProfileDto): Promise<MeDto> {
    await this.change(origin, caller.administration, caller.userId, change);
    return this.readOwn(caller);
  }

  /** An invitation for a user with no password yet, else a reset. Earlier links stop working. */
  issuePasswordLink(origin: Origin, userId: string): Promise<IssuedLink> {
    return this.database.transaction(async () => {
      const user = await this.users.get(userId);
      if (!user.active) throw new Problem(409, 'user-deactivated', 'This account is deactivated.');
      const purpose = user.passwordHash === null ? 'invitation' : 'reset';
      await this.links.cancelAllOf(userId);
      await this.log.record(origin, 'link-issued', user, { purpose });
      return this.links.issue(purpose, user.administration, userId, LINK_HOURS[purpose]);
    });
  }

  /**
   * A link to mail to a user who forgot their password, or nothing if the account is to have none.
   * Anybody can ask for one, so it cancels no other link.
   */
  issueMailedResetLink(userId: string): Promise<IssuedLink | undefined> {
    return this.database.transaction(async () => {
      const user = await this.users.findActive(userId);
      if (!user) return undefined;
      // A mailbox alone must not open a way round the provider.
      const { hasPassword, providerAccount, singleSignOnRequired } = await this.read(
        user.administration,
        userId,
      );
      if (singleSignOnRequired || (providerAccount !== null && !hasPassword)) return undefined;
      await this.log.record(SERVER, 'link-issued', user, { purpose: 'reset' });
      return this.links.issue('reset', user.administration, userId, LINK_HOURS.mailed);
    });
  }
}
