import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { Operator } from '../accounts/storage/operator.entity';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { DraftsModule } from '../drafts/drafts.module';
import { RequestsModule } from '../requests/requests.module';
import { ExportsController } from './exports/exports.controller';
import { ExportsService } from './exports/exports.service';
import { AnswerImportService } from './imports/answers/answer-import.service';
import { ImportsController } from './imports/imports.controller';
import { ColumnMappingEntity } from './imports/stations/column-mapping.entity';
import { ColumnMappingRepository } from './imports/stations/column-mapping.repository';
import { ImportEntity } from './imports/stations/import.entity';
import { ImportsRepository } from './imports/stations/imports.repository';
import { StationImportService } from './imports/stations/station-import.service';
import { ReaderThreads } from './imports/threads/reader-threads';
import { LettersController } from './letters/letters.controller';
import { LettersService } from './letters/letters.service';

/** Files in and out: imports, exports and formal letters. */
@Module({
  imports: [
    TypeOrmModule.forFeature([ImportEntity, ColumnMappingEntity, Operator]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
    DraftsModule,
    RequestsModule,
  ],
  controllers: [ImportsController, ExportsController, LettersController],
  providers: [
    AnswerImportService,
    ColumnMappingRepository,
    ExportsService,
    ImportsRepository,
    LettersService,
    ReaderThreads,
    StationImportService,
  ],
  exports: [ColumnMappingRepository, LettersService, ReaderThreads],
})
export class ExchangeModule {}
