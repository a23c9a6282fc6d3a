import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { EvidenceModule } from '../evidence/evidence.module';
import { ExchangeModule } from '../exchange/exchange.module';
import { PeerModule } from '../peer/peer.module';
import { RequestsModule } from '../requests/requests.module';
import { CalendarFeed } from './calendar/calendar-feed.entity';
import { CalendarController } from './calendar/calendar.controller';
import { CalendarRepository } from './calendar/calendar.repository';
import { CalendarService } from './calendar/calendar.service';
import { CourierService } from './delivery/courier.service';
import { DeliveriesController } from './delivery/deliveries.controller';
import { DeliveriesRepository } from './delivery/deliveries.repository';
import { DeliveriesService } from './delivery/deliveries.service';
import { Delivery } from './delivery/delivery.entity';
import { Destination } from './delivery/destination.entity';
import { QueueRepository } from './delivery/queue.repository';
import { DispatchJob } from './dispatch/dispatch.job';
import { DispatchService } from './dispatch/dispatch.service';
import { InboxEntry } from './inbox/inbox-entry.entity';
import { InboxGroupsRepository } from './inbox/inbox-groups.repository';
import { InboxController } from './inbox/inbox.controller';
import { InboxRepository } from './inbox/inbox.repository';
import { InboxService } from './inbox/inbox.service';
import { Composer } from './mail/compose/compose';
import { MailChannel } from './mail/mail-channel';
import { MailJob } from './mail/mail.job';
import { PasswordResetsController } from './mail/password-resets.controller';
import { PasswordResetsService } from './mail/password-resets.service';
import { ReplyAddresses } from './mail/reply-addresses';
import { NoticesRepository } from './notices.repository';
import { NoticesService } from './notices.service';
import { DigestReader } from './preferences/digest-reader.entity';
import { NoticeSettingsController } from './preferences/notice-settings.controller';
import { NoticeSettingsService } from './preferences/notice-settings.service';
import { WarningPlan } from './warnings/warning-plan.entity';
import { WarningsRepository } from './warnings/warnings.repository';
import { WarningsService } from './warnings/warnings.service';
import { Resolver } from './webhooks/post';
import { WebhookChannel } from './webhooks/webhook-channel';
import { Webhook } from './delivery/webhook.entity';
import { WebhookJob } from './webhooks/webhook.job';
import { WebhooksController } from './webhooks/webhooks.controller';
import { WebhooksRepository } from './webhooks/webhooks.repository';
import { WebhooksService } from './webhooks/webhooks.service';

/** Tells people and systems what has happened. Start reading at audience.ts. */
@Module({
  imports: [
    TypeOrmModule.forFeature([
      CalendarFeed,
      Delivery,
      Destination,
      DigestReader,
      InboxEntry,
      WarningPlan,
      Webhook,
    ]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
    EvidenceModule,
    ExchangeModule,
    PeerModule,
    RequestsModule,
  ],
  controllers: [
    CalendarController,
    DeliveriesController,
    InboxController,
    NoticeSettingsController,
    PasswordResetsController,
    WebhooksController,
  ],
  providers: [
    DispatchJob,
    MailJob,
    WebhookJob,
    CalendarService,
    CourierService,
    DeliveriesService,
    DispatchService,
    InboxService,
    NoticeSettingsService,
    NoticesService,
    PasswordResetsService,
    WarningsService,
    WebhooksService,
    Composer,
    MailChannel,
    ReplyAddresses,
    Resolver,
    WebhookChannel,
    CalendarRepository,
    DeliveriesRepository,
    InboxGroupsRepository,
    InboxRepository,
    NoticesRepository,
    QueueRepository,
    WarningsRepository,
    WebhooksRepository,
  ],
  exports: [NoticesService, ReplyAddresses],
})
export class NoticesModule {}
