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
import { Message } from './message.entity';
import { MailParser } from './reading/mail-parser';
import { TrayController } from './tray/tray.controller';
import { TrayRepository } from './tray/tray.repository';
import { TrayService } from './tray/tray.service';

/** Incoming mail. Start reading at intake.service.ts. */
@Module({
  imports: [
    TypeOrmModule.forFeature([Message]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
    NoticesModule,
    PeerModule,
    RequestsModule,
  ],
  controllers: [TrayController],
  providers: [
    IntakeService,
    MailParser,
    MatchingRepository,
    MatchingService,
    TrayRepository,
    TrayService,
  ],
})
export class CorrespondenceModule {}
