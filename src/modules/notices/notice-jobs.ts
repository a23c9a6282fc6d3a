import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { RepeatingJobs } from '../../platform/jobs/jobs';
import { Courier } from './delivery/courier';
import { Dispatcher } from './dispatch/dispatcher';
import { MailChannel } from './mail/mail-channel';
import { WebhookChannel } from './webhooks/webhook-channel';

/** These run whatever `sweepSeconds` is: with the job stopped, people are still told and warned. */
@Injectable()
export class NoticeJobs implements OnModuleInit {
  constructor(
    private readonly jobs: RepeatingJobs,
    private readonly database: Database,
    private readonly dispatcher: Dispatcher,
    private readonly mail: MailChannel,
    private readonly webhooks: WebhookChannel,
  ) {}

  onModuleInit(): void {
    const channels = [this.mail, this.webhooks];
    for (const channel of channels) {
      const courier = new Courier(this.database, channel);
      this.jobs.add({
        name: channel.name,
        everySeconds: 1,
        run: (stopping) => courier.run(stopping),
      });
    }
    const wakeCouriers = (): void => channels.forEach(({ name }) => this.jobs.wake(name));
    this.jobs.add({
      name: 'dispatch',
      everySeconds: 0.5,
      run: (stopping) => this.dispatcher.run(stopping, wakeCouriers),
    });
  }
}
