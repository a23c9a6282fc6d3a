import { Module } from '@nestjs/common';
import { CalendarController } from './calendar/calendar.controller';
import { CalendarService } from './calendar/calendar.service';
import { Dispatcher } from './dispatch/dispatcher';
import { DeliveriesController } from './failures/deliveries.controller';
import { DeliveriesService } from './failures/deliveries.service';
import { InboxController } from './inbox/inbox.controller';
import { InboxService } from './inbox/inbox.service';
import { MailChannel } from './mail/mail-channel';
import { DispatchJob, MailJob, WebhookJob } from './notice-jobs';
import { PasswordResetsController } from './password-resets/password-resets.controller';
import { PasswordResetsService } from './password-resets/password-resets.service';
import { NoticeSettingsController } from './preferences/notice-settings.controller';
import { NoticeSettingsService } from './preferences/notice-settings.service';
import { Resolver } from './webhooks/resolver';
import { WebhookChannel } from './webhooks/webhook-channel';
import { WebhooksController } from './webhooks/webhooks.controller';
import { WebhooksService } from './webhooks/webhooks.service';

@Module({
  controllers: [
    CalendarController,
    DeliveriesController,
    InboxController,
    NoticeSettingsController,
    PasswordResetsController,
    WebhooksController,
  ],
  providers: [
    CalendarService,
    DeliveriesService,
    Dispatcher,
    InboxService,
    MailChannel,
    DispatchJob,
    MailJob,
    WebhookJob,
    NoticeSettingsService,
    PasswordResetsService,
    Resolver,
    WebhookChannel,
    WebhooksService,
  ],
})
export class NoticesModule {}
