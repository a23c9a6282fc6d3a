import { Module } from '@nestjs/common';
import { ScreeningsController } from './api/screenings.controller';
import { ScreeningsService } from './api/screenings.service';
import { ScreeningJob } from './kept/screening.job';

@Module({
 imports: [TypeOrmModule.forFeature([ScreeningEntity]), AgreementModule, RequestsModule], controllers: [ScreeningsController], providers: [ScreeningsService, ScreeningsRepository, ScreeningJob] })
export class ScreeningModule {}
