import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Operator } from '../accounts/storage/operator.entity';
import { ExchangeModule } from '../exchange/exchange.module';
import { RequestsModule } from '../requests/requests.module';
import { ConcernedController } from './concerned/concerned.controller';
import { ConcernedRepository } from './concerned/concerned.repository';
import { ConcernedService } from './concerned/concerned.service';
import { ListLoadingService } from './list/list-loading.service';
import { OwnList } from './list/own-list.entity';
import { OwnStationsController } from './list/own-stations.controller';
import { OwnStationsRepository } from './list/own-stations.repository';
import { OwnStationsService } from './list/own-stations.service';

/** It exports nothing and no module may import it, so a list cannot reach a paper or a mail. */
@Module({
  imports: [TypeOrmModule.forFeature([OwnList, Operator]), ExchangeModule, RequestsModule],
  controllers: [OwnStationsController, ConcernedController],
  providers: [
    ConcernedRepository,
    ConcernedService,
    ListLoadingService,
    OwnStationsRepository,
    OwnStationsService,
  ],
})
export class OwnStationsModule {}
