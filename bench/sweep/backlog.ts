import { randomBytes } from 'node:crypto';
import { addDays, middleOf } from '../../src/domain/procedure/calendar';
import { startApp } from '../../test/support/app';
import { queryOnce } from '../../test/support/postgres';
import { ABOUT_TO_BE_DEEMED, seed, TODAY } from '../register/seed';

export const DAY_OF_EXPIRY = middleOf(addDays(TODAY, 1));

export interface Backlog {
  token: string;
  /** Runs `work` on a fresh copy of the database, whose clock is still a day short of the expiry. */
  onCopy<Result>(work: (databaseUrl: string) => Promise<Result>): Promise<Result>;
}

/** A database of `count` reminded requests whose periods all end at the same midnight. */
export async function prepareBacklog(count: number): Promise<Backlog> {
  const app = await startApp();
  const cast = await app.addCast();
  await seed(app, cast, ABOUT_TO_BE_DEEMED, count);
  await app.close();
  const server = process.env.TEST_POSTGRES_URL!;
  return {
    token: cast.fr.token,
    async onCopy(work) {
      const url = new URL(app.databaseUrl);
      const [source, copy] = [
        url.pathname.slice(1),
        `${process.env.TEST_RUN}_${randomBytes(4).toString('hex')}`,
      ];
      await queryOnce(server, `CREATE DATABASE ${copy} TEMPLATE ${source} STRATEGY FILE_COPY`);
      url.pathname = copy;
      return work(url.href).finally(() => queryOnce(server, `DROP DATABASE ${copy} WITH (FORCE)`));
    },
  };
}
