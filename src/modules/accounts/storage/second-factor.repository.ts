import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { ArrayContains, LessThan, Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { SecondFactor } from './second-factor.entity';

/** Each method that returns a boolean tests and writes in one statement, so only one call can win. */
@Injectable()
export class SecondFactorRepository {
  constructor(
    @InjectRepository(SecondFactor) private readonly rows: Repository<SecondFactor>,
    private readonly database: Database,
  ) {}

  find(userId: string, { confirmed }: { confirmed: boolean }): Promise<SecondFactor | null> {
    return this.rows.findOneBy({ userId, confirmed });
  }

  /** Replaces a set-up that is under way, but never a confirmed factor. */
  async begin(userId: string, secret: string): Promise<boolean> {
    const begun = await this.database.query(
      `INSERT INTO second_factors AS f (user_id, secret) VALUES ($1, $2)
       ON CONFLICT (user_id) DO UPDATE SET secret = $2 WHERE NOT f.confirmed RETURNING user_id`,
      [userId, secret],
    );
    return begun.length > 0;
  }

  async confirm(userId: string): Promise<void> {
    await this.rows.update({ userId }, { confirmed: true, guardedSince: () => 'now()' });
  }

  async update(userId: string, change: Partial<SecondFactor>): Promise<void> {
    await this.rows.update({ userId }, change);
  }

  async useStep({ userId, secret }: SecondFactor, lastStep: number): Promise<boolean> {
    const unused = { userId, secret, lastStep: LessThan(lastStep) };
    return (await this.rows.update(unused, { lastStep })).affected === 1;
  }

  async useRecoveryDigest(userId: string, digest: string): Promise<boolean> {
    const { affected } = await this.rows
      .createQueryBuilder()
      .update()
      .set({ recoveryDigests: () => 'array_remove(recovery_digests, :digest)' })
      .where({ userId, recoveryDigests: ArrayContains([digest]) })
      .setParameters({ digest })
      .execute();
    return affected === 1;
  }

  async remove(userId: string): Promise<boolean> {
    return (await this.rows.delete({ userId, confirmed: true })).affected === 1;
  }
}
