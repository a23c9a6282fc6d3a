import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { Settings } from '../../platform/settings/settings';
import { PeerService } from './peer.service';

export const RECEIPTS_JOB = 'receipts';

@Injectable()
export class ReceiptsJob implements Job {
  readonly name = RECEIPTS_JOB;

  constructor(
    private readonly peers: PeerService,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {}

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, this.settings.sweepSeconds);
  }

  run(): Promise<void> {
    return this.peers.chaseReceipts();
  }
}
