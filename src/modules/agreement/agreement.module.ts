import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { AgreementActsService } from './acts/agreement-acts.service';
import { AgreementRepository } from './agreement.repository';
import { ArrangementsController } from './arrangements/arrangements.controller';
import { ArrangementsService } from './arrangements/arrangements.service';
import { AgreementAct } from './history/agreement-act.entity';
import { Arrangement } from './history/arrangement.entity';
import { Revision } from './history/revision.entity';
import { WithdrawalNotice } from './history/withdrawal-notice.entity';
import { OccasionService } from './occasion.service';
import { AgreementController } from './overview/agreement.controller';
import { AgreementService } from './overview/agreement.service';
import { RevisionsController } from './revisions/revisions.controller';
import { RevisionsService } from './revisions/revisions.service';
import { WithdrawalController } from './withdrawal/withdrawal.controller';
import { WithdrawalService } from './withdrawal/withdrawal.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([AgreementAct, Revision, WithdrawalNotice, Arrangement]),
    AccountsModule,
    AttachmentsModule,
  ],
  controllers: [
    AgreementController,
    RevisionsController,
    WithdrawalController,
    ArrangementsController,
  ],
  providers: [
    AgreementActsService,
    AgreementRepository,
    AgreementService,
    ArrangementsService,
    OccasionService,
    RevisionsService,
    WithdrawalService,
  ],
  exports: [
    AgreementRepository,
    AgreementService,
    ArrangementsService,
    OccasionService,
    RevisionsService,
    WithdrawalService,
  ],
})
export class AgreementModule {}
