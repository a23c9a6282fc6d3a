import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { Database } from '../../platform/database/database';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { Courier } from './delivery/courier';
import { Dispatcher } from './dispatch/dispatcher';
import { MailChannel } from './mail/mail-channel';
import { WebhookChannel } from './webhooks/webhook-channel';

// These run whatever `sweepSeconds` is: with the job stopped, people are still told and warned.

@Injectable()
export class DispatchJob implements Job {
  readonly name = 'dispatch';

  constructor(
    private readonly jobs: Jobs,
    private readonly dispatcher: Dispatcher,
  ) {}

  @Interval(500)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.dispatcher.run(stopping, () => undefined);
  }
}

@Injectable()
export class MailJob implements Job {
  readonly name = 'mail';
  private readonly courier: Courier;

  constructor(
    private readonly jobs: Jobs,
    database: Database,
    channel: MailChannel,
  ) {
    this.courier = new Courier(database, channel);
  }

  @Interval(500)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.courier.run(stopping);
  }
}

@Injectable()
export class WebhookJob implements Job {
  readonly name = 'webhook';
  private readonly courier: Courier;

  constructor(
    private readonly jobs: Jobs,
    database: Database,
    channel: WebhookChannel,
  ) {
    this.courier = new Courier(database, channel);
  }

  @Interval(500)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.courier.run(stopping);
  }
}
