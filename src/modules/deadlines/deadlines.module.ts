@Module({
  imports: [TypeOrmModule.forFeature([RequestStateEntity]), AccountsModule, AgreementModule, RequestsModule],
  controllers: [CalculatorController, SandboxClockController],
  providers: [DeadlinesJob, JoiningJob, DeadlinesService, DatesService, DeadlinesRepository],
  exports: [DeadlinesService],
})
export class DeadlinesModule {}
