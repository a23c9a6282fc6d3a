import { type DynamicModule, Module } from '@nestjs/common';
import { ScheduleModule } from '@nestjs/schedule';
import { AccountsModule } from '../modules/accounts/accounts.module';
import { AgreementModule } from '../modules/agreement/agreement.module';
import { AttachmentsModule } from '../modules/attachments/attachments.module';
import { DeadlinesModule } from '../modules/deadlines/deadlines.module';
import { DraftsModule } from '../modules/drafts/drafts.module';
import { EvidenceModule } from '../modules/evidence/evidence.module';
import { ExchangeModule } from '../modules/exchange/exchange.module';
import { FiguresModule } from '../modules/figures/figures.module';
import { NotesModule } from '../modules/notes/notes.module';
import { OwnStationsModule } from '../modules/own-stations/own-stations.module';
import { NoticesModule } from '../modules/notices/notices.module';
import { OperationsModule } from '../modules/operations/operations.module';
import { ReportsModule } from '../modules/reports/reports.module';
import { RequestsModule } from '../modules/requests/requests.module';
import { ScreeningModule } from '../modules/screening/screening.module';
import { StationsModule } from '../modules/stations/stations.module';
import type { Database } from '../platform/database/database';
import { PlatformModule } from '../platform/platform.module';
import type { Settings } from '../platform/settings/settings';

@Module({
  imports: [
    ScheduleModule.forRoot(),
    AccountsModule,
    AttachmentsModule,
    AgreementModule,
    StationsModule,
    RequestsModule,
    FiguresModule,
    NotesModule,
    OwnStationsModule,
    ScreeningModule,
    DraftsModule,
    ReportsModule,
    ExchangeModule,
    EvidenceModule,
    NoticesModule,
    DeadlinesModule,
    OperationsModule,
  ],
})
export class AppModule {
  static on(settings: Settings, database: Database): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.on(settings, database)] };
  }
}
