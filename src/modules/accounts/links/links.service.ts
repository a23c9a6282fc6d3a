import { Injectable } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { AdministrationsService } from '../administrations/administrations.service';
import { isStaff } from '../caller';
import type { Origin } from '../log/origin';
import { AttemptsRepository } from '../storage/attempts.repository';
import { hashNewPassword } from '../passwords/password';
import { PasswordsService } from '../passwords/passwords.service';
import { SecondFactorService } from '../second-factor/second-factor.service';
import { Providers } from '../providers/providers';
import type { User } from '../storage/user.entity';
import { UsersRepository } from '../storage/users.repository';
import { UsersService } from '../users/users.service';
import type { AccountLink } from '../storage/account-link.entity';
import type { AccountLinkDto, FirstAdminDto, LinkPasswordDto } from './link.dto';
import { LinksRepository } from '../storage/links.repository';

const FIRST_ADMIN_HOURS = 24;

export function linkNotValid(): Problem {
  return new Problem(404, 'link-not-valid', 'This link has expired or has already been used.');
}

/** The one-time links with which a password is chosen. `UsersService` issues those of a user. */
@Injectable()
export class LinksService {
  constructor(
    private readonly links: LinksRepository,
    private readonly userRows: UsersRepository,
    private readonly attempts: AttemptsRepository,
    private readonly database: Database,
    private readonly administrations: AdministrationsService,
    private readonly users: UsersService,
    private readonly passwords: PasswordsService,
    private readonly secondFactors: SecondFactorService,
    private readonly providers: Providers,
  ) {}

  /**
   * One link for each side that takes part and has no admin. No admin may create the other side's,
   * so they go to whoever runs the server. A link is void once its side has an admin.
   */
  async issueForFirstAdmins(): Promise<{ administration: Country; url: string }[]> {
    const issued = [];
    for (const { code, byCorrespondence } of Object.values(await this.administrations.all())) {
      if (byCorrespondence || (await this.userRows.hasAdmin(code))) continue;
      const { url } = await this.links.issue('first-admin', code, null, FIRST_ADMIN_HOURS);
      issued.push({ administration: code, url });
    }
    return issued;
  }

  async inspect(secret: string): Promise<AccountLinkDto> {
    const link = await this.find(secret);
    const { purpose, administration, userId } = link;
    if (!userId) {
      await this.checkStillFirst(link);
      return { purpose, administration, email: null, singleSignOn: 'none', secondFactor: false };
    }
    const user = await this.users.read(administration, (await this.userOf(link)).id);
    const offered = isStaff(user) && this.providers.of(administration) ? 'offered' : 'none';
    const singleSignOn = user.singleSignOnRequired ? 'required' : offered;
    return {
      purpose,
      administration,
      email: user.email,
      singleSignOn,
      secondFactor: user.secondFactor,
    };
  }

  /** Opens no session: signing in comes next, and asks for the second factor as usual. */
  async choosePassword(origin: Origin, { secret, password }: LinkPasswordDto): Promise<void> {
    const link = await this.find(secret);
    const user = await this.userOf(link);
    const hash = await hashNewPassword(password, user);
    await this.database.transaction(async () => {
      // The user is locked before the link, or two of their links used at once would deadlock.
      await this.userRows.lock(user.id);
      if (!(await this.links.use(link))) throw linkNotValid();
      await this.passwords.set(origin, { ...user, userId: user.id }, hash);
      // With a second factor the count stays, or a stolen mailbox would buy guesses at the code.
      if (!(await this.secondFactors.find(user.id))) await this.attempts.clear(user.email);
    });
  }

  async createFirstAdmin(origin: Origin, sent: FirstAdminDto): Promise<void> {
    const { secret, password, ...person } = sent;
    const link = await this.find(secret);
    const { administration } = link;
    const hash = await hashNewPassword(password, person);
    await this.database.transaction(async () => {
      await this.administrations.lock(administration);
      await this.checkStillFirst(link);
      if (!(await this.links.use(link))) throw linkNotValid();
      const admin = await this.users.add(origin, { ...person, role: 'admin', administration });
      await this.passwords.set(origin, admin, hash);
    });
  }

  prune(): Promise<void> {
    return this.links.deleteExpired();
  }

  private async find(secret: string): Promise<AccountLink> {
    const link = await this.links.findUnexpired(secret);
    if (!link) throw linkNotValid();
    return link;
  }

  private async userOf({ userId }: AccountLink): Promise<User> {
    const user = userId && (await this.userRows.findActive(userId));
    if (!user) throw linkNotValid();
    return user;
  }

  private async checkStillFirst({ purpose, administration }: AccountLink): Promise<void> {
    if (purpose !== 'first-admin' || (await this.userRows.hasAdmin(administration)))
      throw linkNotValid();
  }
}
