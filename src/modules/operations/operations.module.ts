import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { DeadlinesModule } from '../deadlines/deadlines.module';
import { NoticesModule } from '../notices/notices.module';
import { MonitoringService } from './monitoring.service';
import { PruneJob } from './prune.job';
import { PruningService } from './pruning.service';
import { SealJob } from './seal.job';

@Module({
  imports: [AccountsModule, AttachmentsModule, DeadlinesModule, NoticesModule],
  providers: [MonitoringService, PruneJob, PruningService, SealJob],
})
export class OperationsModule {}
