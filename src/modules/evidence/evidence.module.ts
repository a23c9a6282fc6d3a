import { Module } from '@nestjs/common';
import { ArchiveController } from './archive/archive.controller';
import { CertificatesController } from './certificates/certificates.controller';
import { Certifier } from './certificates/certifier';
import { CheckpointJob } from './checkpoints/checkpoint-job';
import { CheckpointsController } from './checkpoints/checkpoints.controller';

@Module({
  controllers: [ArchiveController, CertificatesController, CheckpointsController],
  providers: [Certifier, CheckpointJob],
})
export class EvidenceModule {}
