import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Identity } from '../identity';
import { ProviderAccount } from './provider-account.entity';

@Injectable()
export class ProviderAccountsRepository {
  constructor(
    @InjectRepository(ProviderAccount) private readonly rows: Repository<ProviderAccount>,
  ) {}

  async userIdOf({ issuer, subject }: Identity): Promise<string | undefined> {
    return (await this.rows.findOneBy({ issuer, subject }))?.userId;
  }

  /** Makes an unlinking wait for the end of this transaction, so that it ends the session opened in it. */
  async hold(userId: string, { issuer, subject }: Identity): Promise<boolean> {
    const lock = { mode: 'pessimistic_read' } as const;
    return (await this.rows.findOne({ where: { userId, issuer, subject }, lock })) !== null;
  }

  /** Adds nothing if either account is already linked. */
  async add(account: ProviderAccount): Promise<void> {
    await this.rows.createQueryBuilder().insert().values(account).orIgnore().execute();
  }

  async remove(userId: string): Promise<boolean> {
    return (await this.rows.delete({ userId })).affected === 1;
  }
}
