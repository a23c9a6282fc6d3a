import { type DynamicModule, Module } from '@nestjs/common';
import { ScheduleModule } from '@nestjs/schedule';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { Database } from '../database/database';
import { RepeatingJobs } from '../database/repeating-job';
import { Traffic } from '../database/traffic';
import { DeadlinesModule } from '../deadlines/deadlines.module';
import { DraftsModule } from '../drafts/drafts.module';
import { EvidenceModule } from '../evidence/evidence.module';
import { ExportsModule } from '../exchange/exports/exports.module';
import { ImportsModule } from '../exchange/imports/imports.module';
import { LettersModule } from '../exchange/letters/letters.module';
import { FiguresModule } from '../figures/figures.module';
import { IdempotencyModule } from '../idempotency/idempotency.module';
import { NoticesModule } from '../notices/notices.module';
import { OperationsModule } from '../operations/operations.module';
import { RequestsModule } from '../requests/requests.module';
import { ScreeningModule } from '../screening/screening.module';
import { Settings } from '../settings/settings';

@Module({
  imports: [
    ScheduleModule.forRoot(),
    AccountsModule,
    IdempotencyModule,
    AttachmentsModule,
    AgreementModule,
    RequestsModule,
    FiguresModule,
    ScreeningModule,
    DraftsModule,
    ImportsModule,
    ExportsModule,
    LettersModule,
    EvidenceModule,
    NoticesModule,
    DeadlinesModule,
    OperationsModule,
  ],
})
export class AppModule {
  /** Every module can inject `Settings`, `Database`, `RepeatingJobs` and `Traffic`. */
  static on(settings: Settings, database: Database): DynamicModule {
    return {
      module: AppModule,
      global: true,
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Database, useValue: database },
        RepeatingJobs,
        Traffic,
      ],
      exports: [Settings, Database, RepeatingJobs, Traffic],
    };
  }
}
