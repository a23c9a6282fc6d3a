import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { MonitoringService } from './monitoring.service';
import { PruneJob } from './prune.job';
import { PruningService } from './pruning.service';

@Module({ imports: [AccountsModule], providers: [MonitoringService, PruneJob, PruningService] })
export class OperationsModule {}
