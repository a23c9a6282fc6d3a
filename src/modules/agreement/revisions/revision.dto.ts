import { ADay, AnId, OneOf, Shaped, SomeOf } from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsDay, IsFlag, IsListOf, IsNumberIn } from '../../../platform/validation/decorators';
import { AgreementActDto, AgreementActInputDto } from '../acts/act.dto';
import { TermsDto } from '../terms.dto';

const REVISION_STATUSES = ['pending', 'accepted', 'declined', 'retracted', 'lapsed'] as const;
export const REVISION_DECISIONS = ['accept', 'decline', 'retract'] as const;
export type RevisionDecision = (typeof REVISION_DECISIONS)[number];

const AS_BEFORE = { optional: true, description: 'By default, as in the terms that it follows.' };

export class ProposeRevisionDto extends AgreementActInputDto {
  @IsDay({ description: 'Requests lodged from this day get the new terms.' })
  effectiveFrom!: Day;

  @IsNumberIn(1, 365, { integer: true, ...AS_BEFORE })
  responseDays?: number;

  @IsNumberIn(1, 365, { integer: true, ...AS_BEFORE })
  reminderDays?: number;

  @IsFlag(AS_BEFORE)
  rollOver?: boolean;

  @IsListOf('day', { max: 200, ...AS_BEFORE })
  holidays?: Day[];
}

export class RevisionDto {
  @AnId() id!: string;
  @OneOf(REVISION_STATUSES) status!: (typeof REVISION_STATUSES)[number];
  @OneOf(COUNTRIES) proposedBy!: Country;
  @ADay() effectiveFrom!: Day;
  @Shaped(TermsDto) terms!: TermsDto;
  @Shaped([AgreementActDto], { description: 'Oldest first. Empty for an operator.' })
  acts!: AgreementActDto[];
  @SomeOf(REVISION_DECISIONS) actions!: RevisionDecision[];
}
