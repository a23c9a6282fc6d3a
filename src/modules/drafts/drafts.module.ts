import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AgreementModule } from '../agreement/agreement.module';
import { RequestsModule } from '../requests/requests.module';
import { DraftAct } from './draft-act.entity';
import { DraftScreeningService } from './draft-screening.service';
import { Draft } from './draft.entity';
import { DraftsController } from './drafts.controller';
import { DraftsRepository } from './drafts.repository';
import { DraftsService } from './drafts.service';

@Module({
  imports: [TypeOrmModule.forFeature([Draft, DraftAct]), AgreementModule, RequestsModule],
  controllers: [DraftsController],
  providers: [DraftsService, DraftScreeningService, DraftsRepository],
  exports: [DraftsService],
})
export class DraftsModule {}
