import { Module } from '@nestjs/common';
import { CalculatorController } from './calculator.controller';
import { SandboxClockController } from './sandbox-clock.controller';
import { Sweeper } from './sweeper';

@Module({
  controllers: [CalculatorController, SandboxClockController],
  providers: [Sweeper],
  exports: [Sweeper],
})
export class DeadlinesModule {}
