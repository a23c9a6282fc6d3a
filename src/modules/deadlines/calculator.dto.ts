import type { Day } from '../../domain/procedure/calendar';
import type { Forecast } from '../../domain/procedure/terms';
import { ADay, AnInstant, Shaped } from '../../platform/http/properties';
import { IsDay } from '../../platform/validation/decorators';
import { CountingTermsDto } from '../requests/views/request-parts.dto';

export class CalculatorQuery {
  @IsDay({ optional: true, description: 'Today by default.' })
  lodgedOn?: Day;
}

export class ForecastDto implements Forecast {
  @ADay() lodgedOn!: Day;
  @Shaped(CountingTermsDto) terms!: CountingTermsDto;
  @ADay() responseLastDay!: Day;
  @AnInstant() responseExpiresAt!: Date;
  @ADay({ description: 'The first day on which the reminder may be sent.' }) reminderFrom!: Day;
  @ADay({ description: 'If the reminder is sent on its first day.' }) reminderLastDay!: Day;
  @ADay({ description: 'The first day on which silence could count as agreement.' })
  deemedPositiveFrom!: Day;
  @ADay({ nullable: true, description: 'Set if the agreement has ended by `lodgedOn`.' })
  agreementEndedOn!: Day | null;
}
