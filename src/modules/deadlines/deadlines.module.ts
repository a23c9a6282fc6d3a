import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { RequestStateEntity } from '../requests/entities/request-state.entity';
import { RequestsModule } from '../requests/requests.module';
import { CalculatorController } from './calculator.controller';
import { DatesService } from './dates.service';
import { DeadlinesJob } from './deadlines.job';
import { DeadlinesRepository } from './deadlines.repository';
import { DeadlinesService } from './deadlines.service';
import { JoiningJob } from './joining.job';
import { SandboxClockController } from './sandbox-clock.controller';

@Module({
  imports: [
    TypeOrmModule.forFeature([RequestStateEntity]),
    AccountsModule,
    AgreementModule,
    RequestsModule,
  ],
  controllers: [CalculatorController, SandboxClockController],
  providers: [DeadlinesJob, JoiningJob, DeadlinesService, DatesService, DeadlinesRepository],
  exports: [DeadlinesService],
})
export class DeadlinesModule {}
