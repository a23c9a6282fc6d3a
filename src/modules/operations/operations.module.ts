import { Module } from '@nestjs/common';
import { Pruning } from './pruning';

@Module({ providers: [Pruning] })
export class OperationsModule {}
