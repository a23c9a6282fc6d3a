import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { ACT_ROUTES } from './api/act-routes';
import { actController, ActsController } from './api/acts.controller';
import { ActsService } from './api/acts.service';
import { bulkActController, BulkController } from './api/bulk.controller';
import { BulkService } from './api/bulk.service';
import { RegisterController } from './api/register.controller';
import { RegisterService } from './api/register.service';
import { AssignmentsController } from './assignments/assignments.controller';
import { AssignmentsService } from './assignments/assignments.service';
import { BatchesController } from './batches/batches.controller';
import { BatchesRepository } from './batches/batches.repository';
import { BatchesService } from './batches/batches.service';
import { BatchEntity } from './entities/batch.entity';
import { ClosedCountEntity } from './entities/closed-count.entity';
import { DeadlineEntity } from './entities/deadline.entity';
import { ExtensionEntity } from './entities/extension.entity';
import { QuestionEntity } from './entities/question.entity';
import { RequestStateEntity } from './entities/request-state.entity';
import { RequestEntity } from './entities/request.entity';
import { HandlingController } from './handling/handling.controller';
import { HandlingRepository } from './handling/handling.repository';
import { HandlingService } from './handling/handling.service';
import { PositionsController } from './positions/positions.controller';
import { PositionsRepository } from './positions/positions.repository';
import { PositionsService } from './positions/positions.service';
import { RankingRepository } from './reading/ranking.repository';
import { RegisterRepository } from './reading/register.repository';
import { ReplacementsController } from './replacing/replacements.controller';
import { ReplacementsService } from './replacing/replacements.service';
import { SitesController } from './sites/sites.controller';
import { SitesRepository } from './sites/sites.repository';
import { SitesService } from './sites/sites.service';
import { DossiersRepository } from './storage/dossiers.repository';
import { LodgingsRepository } from './storage/lodgings.repository';
import { RequestPresenter } from './views/request-presenter';
import { LodgingService } from './writing/lodging.service';
import { RecordingService } from './writing/recording.service';

const ACTS = Object.values(ACT_ROUTES);

@Module({
  imports: [
    TypeOrmModule.forFeature([
      RequestEntity,
      RequestStateEntity,
      DeadlineEntity,
      ExtensionEntity,
      QuestionEntity,
      BatchEntity,
      ClosedCountEntity,
    ]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
  ],
  controllers: [
    RegisterController,
    ActsController,
    ...ACTS.map(actController),
    BulkController,
    ReplacementsController,
    ...ACTS.map(bulkActController),
    BatchesController,
    SitesController,
    AssignmentsController,
    PositionsController,
    HandlingController,
  ],
  providers: [
    ActsService,
    AssignmentsService,
    BatchesRepository,
    BatchesService,
    BulkService,
    DossiersRepository,
    HandlingRepository,
    HandlingService,
    LodgingService,
    LodgingsRepository,
    PositionsRepository,
    PositionsService,
    RankingRepository,
    RecordingService,
    RegisterRepository,
    RegisterService,
    ReplacementsService,
    RequestPresenter,
    SitesRepository,
    SitesService,
  ],
  exports: [
    DossiersRepository,
    LodgingService,
    RankingRepository,
    RecordingService,
    RegisterRepository,
  ],
})
export class RequestsModule {}
