import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Installation } from '../../../platform/database/installation.entity';
import { RequestsModule } from '../../requests/requests.module';
import { CheckpointHeadEntity } from '../checkpoints/checkpoint-head.entity';
import { CheckpointEntity } from '../checkpoints/checkpoint.entity';
import { CheckpointsRepository } from '../checkpoints/checkpoints.repository';
import { CheckpointChecksService } from './checkpoint-checks.service';
import { VerificationRepository } from './verification.repository';
import { VerificationService } from './verification.service';

/** Apart from `EvidenceModule`, since whoever verifies need not be allowed to read the signing key. */
@Module({
  imports: [
    TypeOrmModule.forFeature([CheckpointEntity, CheckpointHeadEntity, Installation]),
    RequestsModule,
  ],
  providers: [
    CheckpointChecksService,
    CheckpointsRepository,
    VerificationRepository,
    VerificationService,
  ],
})
export class VerificationModule {}
