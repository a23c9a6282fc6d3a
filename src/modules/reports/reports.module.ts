import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { Operator } from '../accounts/storage/operator.entity';
import { ExchangeModule } from '../exchange/exchange.module';
import { RequestsModule } from '../requests/requests.module';
import { ReportEntity } from './report.entity';
import { ReportingService } from './reporting.service';
import { ReportsController } from './reports.controller';
import { ReportsRepository } from './reports.repository';
import { ReportsService } from './reports.service';

/** What operators report of their stations going on air and off air. */
@Module({
  imports: [
    TypeOrmModule.forFeature([ReportEntity, Operator]),
    AccountsModule,
    ExchangeModule,
    RequestsModule,
  ],
  controllers: [ReportsController],
  providers: [ReportingService, ReportsService, ReportsRepository],
})
export class ReportsModule {}
