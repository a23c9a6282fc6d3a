import { Module } from '@nestjs/common';
import { FiguresController } from './figures.controller';

@Module({ controllers: [FiguresController], providers: [FiguresService, FiguresRepository] })
export class FiguresModule {}
