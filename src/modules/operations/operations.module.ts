import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { PruneJob } from './prune.job';
import { PruningService } from './pruning.service';

@Module({ imports: [AccountsModule], providers: [PruneJob, PruningService] })
export class OperationsModule {}
