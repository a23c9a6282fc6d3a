import { Module } from '@nestjs/common';
import { FiguresController } from './figures.controller';
import { FiguresRepository } from './figures.repository';
import { FiguresService } from './figures.service';

@Module({ controllers: [FiguresController], providers: [FiguresService, FiguresRepository] })
export class FiguresModule {}
