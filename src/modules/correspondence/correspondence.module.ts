import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { NoticesModule } from '../notices/notices.module';
import { PeerModule } from '../peer/peer.module';
import { RequestsModule } from '../requests/requests.module';
import { IntakeService } from './intake/intake.service';
import { MatchingRepository } from './intake/matching.repository';
import { MatchingService } from './intake/matching.service';
import { MailboxStatusService } from './mailbox/mailbox-status.service';
import { MailboxController } from './mailbox/mailbox.controller';
import { Mailbox } from './mailbox/mailbox.entity';
import { MailboxJob } from './mailbox/mailbox.job';
import { MailboxRepository } from './mailbox/mailbox.repository';
import { MailboxService } from './mailbox/mailbox.service';
import { Message } from './message.entity';
import { MailParser } from './reading/mail-parser';
import { TrayController } from './tray/tray.controller';
import { TrayRepository } from './tray.repository';
import { TrayService } from './tray/tray.service';

/** Incoming mail. Start reading at intake.service.ts. */
@Module({
  imports: [
    TypeOrmModule.forFeature([Mailbox, Message]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
    NoticesModule,
    PeerModule,
    RequestsModule,
  ],
  controllers: [MailboxController, TrayController],
  providers: [
    IntakeService,
    MailboxJob,
    MailboxRepository,
    MailboxService,
    MailboxStatusService,
    MailParser,
    MatchingRepository,
    MatchingService,
    TrayRepository,
    TrayService,
  ],
})
export class CorrespondenceModule {}
