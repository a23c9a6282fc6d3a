import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { EvidenceModule } from '../evidence/evidence.module';
import { RequestEntity } from '../requests/entities/request.entity';
import { RequestsModule } from '../requests/requests.module';
import { OwnKey } from './own-key.entity';
import { PeerController } from './peer.controller';
import { PeerRepository } from './peer.repository';
import { PeerService } from './peer.service';
import { ReceiptsJob } from './receipts.job';
import { ReceivedAgreementAct } from './received-agreement-act.entity';
import { ReceivedFile } from './received-file.entity';
import { SignedAgreementActsService } from './receiving/agreement-acts.service';
import { ReceivingService } from './receiving/receiving.service';
import { RequestActsService } from './receiving/request-acts.service';
import { SigningService } from './sending/signing.service';
import { SentAct } from './sent-act.entity';

/** The exchange of signed files with the other side's own installation. Its rules are in domain/procedure/receive.ts. */
@Module({
  imports: [
    TypeOrmModule.forFeature([OwnKey, ReceivedAgreementAct, ReceivedFile, RequestEntity, SentAct]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
    EvidenceModule,
    RequestsModule,
  ],
  controllers: [PeerController],
  providers: [
    PeerRepository,
    PeerService,
    ReceiptsJob,
    ReceivingService,
    RequestActsService,
    SignedAgreementActsService,
    SigningService,
  ],
  exports: [ReceivingService, SigningService],
})
export class PeerModule {}
