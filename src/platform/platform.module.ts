import {
  type DynamicModule,
  type INestApplicationContext,
  Module,
  type Type,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Clock } from './database/clock';
import { Database } from './database/database';
import { IdempotencyModule } from './idempotency/idempotency.module';
import { Jobs } from './jobs/jobs';
import { Traffic } from './jobs/traffic';
import { SecretsKey } from './keys/secrets-key';
import { MailTokens } from './outbound/mail-tokens';
import { Outbox } from './outbox/outbox';
import { Settings } from './settings/settings';

@Module({})
export class PlatformModule {
  /**
   * What every module can inject. The database is open before Nest starts, since it is migrated
   * first and says whether the settings are those of a sandbox.
   */
  static on(settings: Settings, database: Database): DynamicModule {
    const services = [Clock, Jobs, Traffic, Outbox, MailTokens, SecretsKey];
    return {
      module: PlatformModule,
      global: true,
      imports: [
        IdempotencyModule,
        TypeOrmModule.forRootAsync({
          useFactory: () => ({}),
          dataSourceFactory: async () => database.dataSource,
        }),
      ],
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Database, useValue: database },
        ...services,
      ],
      exports: [Settings, Database, ...services],
    };
  }
}

/** The services of one module, with no server and no timers, as a command needs them. */
export function startModule(
  feature: Type,
  settings: Settings,
  database: Database,
): Promise<INestApplicationContext> {
  const root = {
    module: class CommandModule {},
    imports: [PlatformModule.on(settings, database), feature],
  };
  return NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
}
