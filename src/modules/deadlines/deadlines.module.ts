import { Module } from '@nestjs/common';
import { CalculatorController } from './calculator.controller';
import { RegisterDispatcher } from './register-dispatcher';
import { SandboxClockController } from './sandbox-clock.controller';
import { Sweeper } from './sweeper';

@Module({
  controllers: [CalculatorController, SandboxClockController],
  providers: [Sweeper, RegisterDispatcher],
  exports: [Sweeper],
})
export class DeadlinesModule {}
