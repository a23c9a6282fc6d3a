import { Module } from '@nestjs/common';
import { ScreeningsController } from './api/screenings.controller';
import { ScreeningsService } from './api/screenings.service';
import { ScreeningJob } from './kept/screening.job';

@Module({ controllers: [ScreeningsController], providers: [ScreeningsService, ScreeningJob] })
export class ScreeningModule {}
