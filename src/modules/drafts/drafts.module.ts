import { Module } from '@nestjs/common';
import { DraftsController } from './drafts.controller';

@Module({ 
  imports: [TypeOrmModule.forFeature([Draft, DraftAct]), AgreementModule, RequestsModule], controllers: [DraftsController], providers: [DraftsService, DraftsRepository], exports: [DraftsService] })
export class DraftsModule {}
