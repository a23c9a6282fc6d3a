import { Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { secondsLeft } from '../../platform/seal/seal';
import { Settings } from '../../platform/settings/settings';

const WARNING_SECONDS = 30 * 86_400;

/** Tells whoever runs the server that its seal needs renewing. */
@Injectable()
export class SealJob implements Job, OnApplicationBootstrap {
  readonly name = 'seal';
  private readonly logger = new Logger('Seal');

  constructor(
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.run();
  }

  @Interval(3_600_000)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  async run(): Promise<void> {
    const { seal } = this.settings;
    if (!seal) return;
    const about = { holder: seal.holder, validUntil: seal.validUntil.toISOString() };
    const left = secondsLeft(seal);
    if (left < 0) this.logger.error({ msg: 'The seal has expired: papers are unsealed', ...about });
    else if (left < WARNING_SECONDS) this.logger.warn({ msg: 'The seal expires soon', ...about });
  }
}
