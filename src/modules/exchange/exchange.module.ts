/** Files in and out: imports, exports and formal letters. */
@Module({
  imports: [TypeOrmModule.forFeature([ImportEntity, ColumnMappingEntity, Operator]), AccountsModule, AgreementModule, AttachmentsModule, DraftsModule, RequestsModule],
  controllers: [ImportsController, ExportsController, LettersController],
  providers: [AnswerImportService, ColumnMappingRepository, ExportsService, ImportsRepository, LettersService, ReaderThreads, StationImportService],
  exports: [LettersService],
})
export class ExchangeModule {}
