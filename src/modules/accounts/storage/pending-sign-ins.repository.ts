import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import { digestOfSecret } from '../secret';
import { PendingSignIn } from './pending-sign-in.entity';

const OLDEST = `now() - interval '15 minutes'`;

export type Purpose = Omit<PendingSignIn, 'digest' | 'createdAt'>;

@Injectable()
export class PendingSignInsRepository {
  constructor(@InjectRepository(PendingSignIn) private readonly rows: Repository<PendingSignIn>) {}

  async add(secret: string, purpose: Purpose): Promise<void> {
    await this.rows.insert({ ...purpose, digest: digestOfSecret(secret) });
  }

  /** Of two simultaneous returns, only one deletes the row and is given it. */
  async take(secret: string): Promise<Purpose | null> {
    const digest = digestOfSecret(secret);
    const found = await this.rows.findOneBy({
      digest,
      createdAt: Raw((at) => `${at} > ${OLDEST}`),
    });
    return (await this.rows.delete({ digest })).affected === 1 ? found : null;
  }

  async deleteExpired(): Promise<void> {
    await this.rows.delete({ createdAt: Raw((at) => `${at} <= ${OLDEST}`) });
  }
}
