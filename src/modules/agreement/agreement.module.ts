@Module({
  imports: [TypeOrmModule.forFeature([AgreementAct, Revision, WithdrawalNotice, Arrangement]), AccountsModule, AttachmentsModule],
  controllers: [AgreementController, RevisionsController, WithdrawalController, ArrangementsController],
  providers: [AgreementActsService, AgreementRepository, AgreementService, ArrangementsService, OccasionService, RevisionsService, WithdrawalService],
  exports: [AgreementRepository, AgreementService, ArrangementsService, OccasionService],
})
export class AgreementModule {}
