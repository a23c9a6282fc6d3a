import { Module } from '@nestjs/common';
import { ActTransactions } from './api/act-transactions';
import { ActsController } from './api/acts.controller';
import { ActsService } from './api/acts.service';
import { BatchesController } from './api/batches.controller';
import { BulkController } from './api/bulk.controller';
import { BulkService } from './api/bulk.service';
import { RegisterController } from './api/register.controller';
import { RegisterService } from './api/register.service';

@Module({
  controllers: [RegisterController, ActsController, BulkController, BatchesController],
  providers: [ActTransactions, RegisterService, ActsService, BulkService],
})
export class RequestsModule {}
