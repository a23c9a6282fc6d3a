import { ADay, AnInteger, ANumber, OneOf, Shaped } from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { type Mode, MODES } from '../../../domain/stations/bands';
import {
  LIMIT_PLACES,
  LIMIT_RULES,
  type LimitPlace,
  type LimitRule,
} from '../../../domain/stations/limits';
import { RevisionDto } from '../revisions/revision.dto';
import { TermsDto } from '../terms.dto';
import { WithdrawalNoticeDto } from '../withdrawal/withdrawal-notice.dto';

export class BandDto {
  @ANumber() fromMhz!: number;
  @ANumber() toMhz!: number;
  @OneOf(MODES) mode!: Mode;
}

export class FieldLimitDto {
  @OneOf(LIMIT_RULES) rule!: LimitRule;
  @OneOf(LIMIT_PLACES) where!: LimitPlace;
  @ANumber({ description: 'dB(µV/m) per 5 MHz, 3 m above the ground.' }) limitDbuvm!: number;
}

export class PreferentialCodeGroupsDto {
  @OneOf(MODES) mode!: Mode;
  @OneOf(COUNTRIES) country!: Country;
  @AnInteger() from!: number;
  @AnInteger() to!: number;
}

export class AgreementDto {
  @Shaped(TermsDto, { description: 'What a request lodged today gets.' }) terms!: TermsDto;
  @ADay() termsSince!: Day;
  @Shaped(TermsDto) signedTerms!: TermsDto;
  @ADay() signedOn!: Day;
  @ADay({
    nullable: true,
    description: 'While a notice stands, the first day on which nothing can be lodged.',
  })
  endsOn!: Day | null;
  @Shaped([BandDto], { description: 'Section 3.' }) bands!: BandDto[];
  @Shaped([FieldLimitDto], { description: 'Annex 1.' }) limits!: FieldLimitDto[];
  @Shaped([PreferentialCodeGroupsDto], { description: 'Annex 2.' })
  codeGroups!: PreferentialCodeGroupsDto[];
  @Shaped([RevisionDto], { description: 'Newest first. An operator sees the accepted.' })
  revisions!: RevisionDto[];
  @Shaped([WithdrawalNoticeDto], { description: 'Newest first.' })
  withdrawals!: WithdrawalNoticeDto[];
}
