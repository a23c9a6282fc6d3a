import { Module } from '@nestjs/common';
import { ACT_ROUTES } from './api/act-routes';
import { ActTransactions } from './api/act-transactions';
import { actController, ActsController } from './api/acts.controller';
import { ActsService } from './api/acts.service';
import { BatchesController } from './api/batches.controller';
import { bulkActController, BulkController } from './api/bulk.controller';
import { BulkService } from './api/bulk.service';
import { RegisterController } from './api/register.controller';
import { RegisterService } from './api/register.service';
import { RequestPresenter } from './views/request-presenter';

const ACTS = Object.values(ACT_ROUTES);

@Module({
  imports: [TypeOrmModule.forFeature([RequestEntity, RequestStateEntity, DeadlineEntity, ExtensionEntity, QuestionEntity, BatchEntity]), AccountsModule, AgreementModule, AttachmentsModule],
  controllers: [
    RegisterController,
    ActsController,
    ...ACTS.map(actController),
    BulkController,
    ...ACTS.map(bulkActController),
    BatchesController,
  ],
  providers: [ActsService, BulkService, DossiersRepository, LodgingService, LodgingsRepository, RecordingService, RegisterRepository, RegisterService, RequestPresenter],
  exports: [DossiersRepository, LodgingService, RecordingService, RegisterRepository],
})
export class RequestsModule {}
