@Module({
  imports: [TypeOrmModule.forFeature([CheckpointEntity, CheckpointHeadEntity, Installation, RequestEntity]), AccountsModule, AgreementModule, AttachmentsModule, RequestsModule],
  controllers: [ArchiveController, CertificatesController, CheckpointsController],
  providers: [ArchiveService, CertificatesService, CheckpointJob, CheckpointsRepository, CheckpointsService],
  exports: [CheckpointsService],
})
export class EvidenceModule {}
