/** Apart from `EvidenceModule`, since whoever verifies need not be allowed to read the signing key. */
@Module({
  imports: [TypeOrmModule.forFeature([CheckpointEntity, CheckpointHeadEntity, Installation]), RequestsModule],
  providers: [CheckpointChecksService, CheckpointsRepository, VerificationRepository, VerificationService],
})
export class VerificationModule {}
