import { Module } from '@nestjs/common';
import { Exporter } from './exporter';
import { ExportsController } from './exports.controller';

@Module({ controllers: [ExportsController], providers: [Exporter] })
export class ExportsModule {}
