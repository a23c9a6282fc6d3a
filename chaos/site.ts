import { NestFactory } from '@nestjs/core';
import { AccountsModule } from '../src/modules/accounts/accounts.module';
import { Clock } from '../src/platform/database/clock';
import { connect } from '../src/platform/database/connect';
import { Cluster } from '../src/platform/database/embedded/cluster';
import { EmbeddedPostgres } from '../src/platform/database/embedded/embedded-postgres';
import { migrate } from '../src/platform/database/migrate';
import { PlatformModule } from '../src/platform/platform.module';
import { readSettings } from '../src/platform/settings/read-settings';
import { TestSmtpServer } from '../test/notices/smtp-server';
import { startServer, type TestServer } from '../test/support/server';
import { until } from '../test/support/until';
import { addUser } from '../test/support/users';

export const FIRST_DAY = new Date('2027-01-14T09:00:00Z');

export type Site = Awaited<ReturnType<typeof startSite>>;

async function setUpSandbox(databaseUrl: string) {
  const { database, close } = await connect({ databaseUrl, dataDir: '', poolSize: 2 });
  await migrate(database, { sandbox: true });
  await new Clock(database).set(FIRST_DAY);
  await database.query("UPDATE administrations SET auto_remind = true WHERE code = 'ES'");
  const imports = [PlatformModule.on(readSettings({ flags: {} }), database), AccountsModule];
  const app = await NestFactory.createApplicationContext(
    { module: class SetUp {}, imports },
    { logger: false },
  );
  const FR = await addUser(app, '', { administration: 'FR' });
  const ES = await addUser(app, '', { administration: 'ES' });
  await app.close();
  await close();
  return { FR, ES };
}

/** Three instances, one PostgreSQL with fsync on and one mail server, all of the run's own. */
export async function startSite(folder: string) {
  const postgres = await EmbeddedPostgres.use(folder);
  const cluster = new Cluster(folder);
  const smtp = await new TestSmtpServer().start();
  const officers = await setUpSandbox(postgres.url);
  const flags = ['--data-dir', folder, '--smtp-url', smtp.url];
  const startInstance = () =>
    startServer([...flags, '--sweep-seconds', '1', '--rate-limit', '0'], {
      databaseUrl: postgres.url,
      cwd: folder,
    });
  const instances: TestServer[] = await Promise.all([1, 2, 3].map(startInstance));

  return {
    folder,
    databaseUrl: postgres.url,
    smtp,
    officers,
    instances,
    async killInstance(index: number) {
      await instances[index]!.kill();
      instances[index] = await startInstance();
    },
    /** The lease that this process holds starts it again. */
    async stopPostgres(signal: NodeJS.Signals) {
      const { pid } = cluster.server()!;
      process.kill(pid, signal);
      await until(() => cluster.server()?.ready && cluster.server()?.pid !== pid);
    },
    async close() {
      await Promise.all(instances.map((instance) => instance.kill()));
      await smtp.stop();
      await postgres.release();
    },
  };
}
