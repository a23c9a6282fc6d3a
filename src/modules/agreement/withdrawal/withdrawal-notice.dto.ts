import { ADay, AnId, OneOf, Shaped, SomeOf } from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { AgreementActDto } from '../acts/act.dto';

const NOTICE_STATUSES = ['running', 'run-out', 'retracted'] as const;

export class WithdrawalNoticeDto {
  @AnId() id!: string;
  @OneOf(NOTICE_STATUSES) status!: (typeof NOTICE_STATUSES)[number];
  @OneOf(COUNTRIES) givenBy!: Country;
  @ADay() givenOn!: Day;
  @ADay({ description: 'From this day nothing can be lodged.' }) endsOn!: Day;
  @Shaped([AgreementActDto], { description: 'Oldest first. Empty for an operator.' })
  acts!: AgreementActDto[];
  @SomeOf(['retract']) actions!: 'retract'[];
}
