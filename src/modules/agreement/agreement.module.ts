import { Module } from '@nestjs/common';
import { AgreementWriter } from './acts/agreement-writer';
import { ArrangementsController } from './arrangements/arrangements.controller';
import { AgreementController } from './overview/agreement.controller';
import { RevisionsController } from './revisions/revisions.controller';
import { WithdrawalController } from './withdrawal/withdrawal.controller';

@Module({
  controllers: [
    AgreementController,
    RevisionsController,
    WithdrawalController,
    ArrangementsController,
  ],
  providers: [AgreementWriter],
})
export class AgreementModule {}
