import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../../platform/jobs/jobs';
import { MailboxService } from './mailbox.service';

@Injectable()
export class MailboxJob implements Job {
  readonly name = 'mailbox';

  constructor(
    private readonly mailbox: MailboxService,
    private readonly jobs: Jobs,
  ) {}

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.mailbox.readIfDue(stopping);
  }
}
