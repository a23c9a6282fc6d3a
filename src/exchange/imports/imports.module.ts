import { Module } from '@nestjs/common';
import { AnswerImportService } from './answers/answer-import.service';
import { ImportsController } from './imports.controller';
import { ColumnMappingRepository } from './stations/column-mapping.repository';
import { StationImportService } from './stations/station-import.service';
import { ReaderThreads } from './threads/reader-threads';

@Module({
  controllers: [ImportsController],
  providers: [ReaderThreads, ColumnMappingRepository, StationImportService, AnswerImportService],
})
export class ImportsModule {}
