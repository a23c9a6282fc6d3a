import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../../platform/jobs/jobs';
import { CourierService } from '../delivery/courier.service';
import { MailChannel } from './mail-channel';

@Injectable()
export class MailJob implements Job {
  readonly name = 'mail';

  constructor(
    private readonly jobs: Jobs,
    private readonly courier: CourierService,
    private readonly channel: MailChannel,
  ) {}

  @Interval(500)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.courier.emptyQueue(this.channel, stopping);
  }
}
