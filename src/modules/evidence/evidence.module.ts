import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Installation } from '../../platform/database/installation.entity';
import { AccountsModule } from '../accounts/accounts.module';
import { AgreementModule } from '../agreement/agreement.module';
import { AttachmentsModule } from '../attachments/attachments.module';
import { RequestEntity } from '../requests/entities/request.entity';
import { RequestsModule } from '../requests/requests.module';
import { ArchiveController } from './archive/archive.controller';
import { ArchiveService } from './archive/archive.service';
import { CertificateExportController } from './certificates/certificate-export.controller';
import { CertificateExportRepository } from './certificates/certificate-export.repository';
import { CertificateExportService } from './certificates/certificate-export.service';
import { CertificatesController } from './certificates/certificates.controller';
import { CertificatesService } from './certificates/certificates.service';
import { CheckpointHeadEntity } from './checkpoints/checkpoint-head.entity';
import { CheckpointEntity } from './checkpoints/checkpoint.entity';
import { CheckpointJob } from './checkpoints/checkpoint.job';
import { CheckpointsController } from './checkpoints/checkpoints.controller';
import { CheckpointsRepository } from './checkpoints/checkpoints.repository';
import { CheckpointsService } from './checkpoints/checkpoints.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([CheckpointEntity, CheckpointHeadEntity, Installation, RequestEntity]),
    AccountsModule,
    AgreementModule,
    AttachmentsModule,
    RequestsModule,
  ],
  controllers: [
    ArchiveController,
    CertificateExportController,
    CertificatesController,
    CheckpointsController,
  ],
  providers: [
    ArchiveService,
    CertificateExportRepository,
    CertificateExportService,
    CertificatesService,
    CheckpointJob,
    CheckpointsRepository,
    CheckpointsService,
  ],
  exports: [CheckpointsRepository, CheckpointsService],
})
export class EvidenceModule {}
