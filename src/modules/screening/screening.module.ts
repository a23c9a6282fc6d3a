import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AgreementModule } from '../agreement/agreement.module';
import { ScreeningEntity } from '../requests/entities/screening.entity';
import { RequestsModule } from '../requests/requests.module';
import { ScreeningsController } from './api/screenings.controller';
import { ScreeningsService } from './api/screenings.service';
import { ScreeningJob } from './screening.job';
import { ScreeningsRepository } from './screenings.repository';

@Module({
  imports: [TypeOrmModule.forFeature([ScreeningEntity]), AgreementModule, RequestsModule],
  controllers: [ScreeningsController],
  providers: [ScreeningsService, ScreeningsRepository, ScreeningJob],
})
export class ScreeningModule {}
