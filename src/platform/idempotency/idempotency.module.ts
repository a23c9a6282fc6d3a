import { Global, Module } from '@nestjs/common';
import { Idempotency } from './idempotency';

@Global()
@Module({ imports: [TypeOrmModule.forFeature([IdempotencyKeyEntity])], providers: [Idempotency], exports: [Idempotency] })
export class IdempotencyModule {}
