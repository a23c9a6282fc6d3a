import { Module } from '@nestjs/common';
import { AgreementModule } from '../agreement/agreement.module';
import { StationChecksController } from './station-checks.controller';
import { StationChecksService } from './station-checks.service';

@Module({
  imports: [AgreementModule],
  controllers: [StationChecksController],
  providers: [StationChecksService],
})
export class StationsModule {}
