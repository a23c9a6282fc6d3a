import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { type Job, Jobs } from '../../../platform/jobs/jobs';
import { Settings } from '../../../platform/settings/settings';
import { signingKey } from '../signing/signing-key';
import { isCheckpointDue, signCheckpoint } from './sign-checkpoint';
import { summarise } from './stored-checkpoints';
import { Interval } from '@nestjs/schedule';

export const CHECKPOINT_JOB = 'checkpoint';

@Injectable()
export class CheckpointJob implements Job, OnModuleInit {
  private readonly logger = new Logger(CheckpointJob.name);

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly jobs: Jobs,
  ) {}

  async onModuleInit(): Promise<void> {
    // A key that was named but cannot be used stops the start, not tonight's checkpoint.
    if (this.settings.signingKeyFile) await signingKey(this.settings);
  }

  readonly name = CHECKPOINT_JOB;

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, this.settings.sweepSeconds);
  }

  async run(): Promise<void> {
    if (!(await isCheckpointDue(this.database))) return;
    const key = await signingKey(this.settings);
    const statement = await this.database.transaction((tx) => signCheckpoint(tx, key));
    if (statement) this.logger.log({ msg: 'Signed a checkpoint', ...summarise(statement) });
  }
}
