import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { Settings } from '../../../platform/settings/settings';
import { digestOfSecret, newSecret } from '../secret';
import { AccountLink, type LinkPurpose } from './account-link.entity';

const PAGES = { 'first-admin': 'first-admin', invitation: 'invitation', reset: 'reset-password' };

export interface IssuedLink {
  url: string;
  expiresAt: Date;
}

@Injectable()
export class LinksRepository {
  constructor(
    @InjectRepository(AccountLink) private readonly rows: Repository<AccountLink>,
    private readonly settings: Settings,
  ) {}

  /** The secret follows a `#`, so a browser never sends it to a server or a proxy that logs it. */
  async issue(
    purpose: LinkPurpose,
    administration: Country,
    userId: string | null,
    hours: number,
  ): Promise<IssuedLink> {
    const secret = newSecret();
    const digest = digestOfSecret(secret);
    const expiry = (): string => `now() + make_interval(hours => ${hours})`;
    await this.rows.insert({ digest, purpose, administration, userId, expiresAt: expiry });
    const { expiresAt } = await this.rows.findOneByOrFail({ digest });
    return { url: `${this.settings.publicUrl}/${PAGES[purpose]}#${secret}`, expiresAt };
  }

  findUnexpired(secret: string): Promise<AccountLink | null> {
    const expiresAt = Raw((column) => `${column} > now()`);
    return this.rows.findOneBy({ digest: digestOfSecret(secret), expiresAt });
  }

  /** Of two simultaneous uses, only one deletes the row and is answered true. */
  async use({ digest }: Pick<AccountLink, 'digest'>): Promise<boolean> {
    return (await this.rows.delete({ digest })).affected === 1;
  }

  async cancelAllOf(userId: string): Promise<void> {
    await this.rows.delete({ userId });
  }

  async deleteExpired(): Promise<void> {
    await this.rows.createQueryBuilder().delete().where('expires_at <= now()').execute();
  }
}
