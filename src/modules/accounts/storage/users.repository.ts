import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  IsNull,
  MoreThan,
  Not,
  QueryFailedError,
  Repository,
  type SelectQueryBuilder,
} from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { Problem } from '../../../platform/problems/problem';
import { Administration } from './administration.entity';
import { MUST_USE_PROVIDER } from '../caller';
import { Operator } from './operator.entity';
import { SecondFactor } from './second-factor.entity';
import { ProviderAccount } from './provider-account.entity';
import type { MeDto, UserDto } from '../user.dto';
import { normaliseEmail, User } from './user.entity';

const WORKING_TOKENS = `(SELECT count(*)::int FROM api_tokens t
  WHERE t.user_id = u.id AND (t.expires_at IS NULL OR t.expires_at > now()))`;

const UNIQUE_VIOLATION = '23505';

@Injectable()
export class UsersRepository {
  constructor(@InjectRepository(User) private readonly rows: Repository<User>) {}

  get(id: string): Promise<User> {
    return this.rows.findOneByOrFail({ id });
  }

  findActive(id: string): Promise<User | null> {
    return this.rows.findOneBy({ id, active: true });
  }

  findByEmail(email: string): Promise<User | null> {
    return this.rows.findOneBy({ email: normaliseEmail(email) });
  }

  listActive(id?: string): Promise<User[]> {
    return this.rows.findBy({ active: true, ...(id && { id }) });
  }

  anyExists(): Promise<boolean> {
    return this.rows.exists();
  }

  hasAdmin(administration: Country): Promise<boolean> {
    return this.rows.existsBy({ administration, role: 'admin', active: true });
  }

  hasOtherAdminWhoCanSignIn({ id, administration }: UserDto): Promise<boolean> {
    const hasUsablePassword = `u.password_hash IS NOT NULL AND NOT ${MUST_USE_PROVIDER}`;
    return this.withAccess()
      .where({ administration, id: Not(id), role: 'admin', active: true })
      .andWhere(`(${hasUsablePassword} OR p.user_id IS NOT NULL OR ${WORKING_TOKENS} > 0)`)
      .getExists();
  }

  mustUseProvider(id: string): Promise<boolean> {
    return this.withAccess().where({ id }).andWhere(MUST_USE_PROVIDER).getExists();
  }

  async lock(id: string): Promise<void> {
    await this.rows.findOne({ where: { id }, lock: { mode: 'for_no_key_update' } });
  }

  /** Adds the user, or changes the one whose `id` is given. */
  async save(user: Partial<User> & Pick<User, 'email'>): Promise<User> {
    try {
      return await this.rows.save(user, { transaction: false });
    } catch (error) {
      if (!(error instanceof QueryFailedError) || error.driverError.code !== UNIQUE_VIOLATION)
        throw error;
      const { email } = user;
      throw new Problem(409, 'email-taken', `There is already an account for ${email}.`, {
        params: { email },
      });
    }
  }

  async setPasswordHash(id: string, passwordHash: string): Promise<void> {
    await this.rows.update({ id }, { passwordHash });
  }

  /** Returns false if the user was deactivated, or got a new password, since `user` was read. */
  async noteSignIn({ id, passwordHash }: User): Promise<boolean> {
    const unchanged = { id, active: true, passwordHash: passwordHash ?? IsNull() };
    const { affected } = await this.rows.update(unchanged, { lastSignInAt: () => 'now()' });
    return affected === 1;
  }

  describe(administration: Country, id: string): Promise<UserDto | undefined> {
    return this.descriptions().where({ administration, id }).getRawOne();
  }

  describeSide(administration: Country, afterEmail: string, limit: number): Promise<UserDto[]> {
    const where = { administration, email: MoreThan(afterEmail) };
    return this.descriptions().where(where).orderBy('u.email').limit(limit).getRawMany();
  }

  describeActiveStaff(administration: Country): Promise<UserDto[]> {
    const where = { administration, active: true, operatorId: IsNull() };
    return this.descriptions().where(where).orderBy('u.name').getRawMany();
  }

  async describeToSelf(id: string): Promise<MeDto> {
    const me = await this.descriptions()
      .addSelect('a.require_second_factor', 'secondFactorRequired')
      .addSelect('coalesce(cardinality(f.recovery_digests), 0)', 'recoveryCodesLeft')
      .where({ id })
      .getRawOne<MeDto>();
    return me!;
  }

  private withAccess(): SelectQueryBuilder<User> {
    return this.rows
      .createQueryBuilder('u')
      .innerJoin(Administration, 'a', 'a.code = u.administration')
      .leftJoin(ProviderAccount, 'p', 'p.user_id = u.id');
  }

  private descriptions(): SelectQueryBuilder<User> {
    return this.withAccess()
      .leftJoin(Operator, 'o', 'o.id = u.operator_id')
      .leftJoin(SecondFactor, 'f', 'f.user_id = u.id AND f.confirmed')
      .select('u.id, u.email, u.name, u.role, u.administration, u.language, u.active')
      .addSelect('o.name', 'operator')
      .addSelect('u.operator_id', 'operatorId')
      .addSelect('u.password_hash IS NOT NULL', 'hasPassword')
      .addSelect('f.user_id IS NOT NULL', 'secondFactor')
      .addSelect('p.name', 'providerAccount')
      .addSelect(MUST_USE_PROVIDER, 'singleSignOnRequired')
      .addSelect(WORKING_TOKENS, 'tokens')
      .addSelect('u.last_sign_in_at', 'lastSignInAt');
  }
}
