import { Module } from '@nestjs/common';
import { StationChecksController } from './station-checks/station-checks.controller';

@Module({ controllers: [StationChecksController] })
export class AgreementModule {}
