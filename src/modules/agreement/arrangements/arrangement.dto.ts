import { AttachmentDto } from '../../attachments/attachment.dto';
import {
  ADay,
  AFlag,
  AnId,
  ANumber,
  AText,
  OneOf,
  Shaped,
} from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsDay, IsNumberIn, IsText } from '../../../platform/validation/decorators';
import { AgreementActDto, AgreementActInputDto } from '../acts/act.dto';

const ARRANGEMENT_STATUSES = [
  'awaiting-approval',
  'upcoming',
  'in-force',
  'expired',
  'revoked',
] as const;
export type ArrangementStatus = (typeof ARRANGEMENT_STATUSES)[number];

/** The attachments of this act are the arrangement's documents, which both operators can read. */
export class RegisterArrangementDto extends AgreementActInputDto {
  @IsText({ max: 200 })
  title!: string;

  @IsText({ max: 100, description: 'The name of a French operator.' })
  frenchOperator!: string;

  @IsText({ max: 100, description: 'The name of a Spanish operator.' })
  spanishOperator!: string;

  @IsNumberIn(1900, 2170)
  fromMhz!: number;

  @IsNumberIn(1900, 2170)
  toMhz!: number;

  @IsDay()
  startsOn!: Day;

  @IsDay({ optional: true, nullable: true, description: 'Its last day, if it has one.' })
  endsOn?: Day | null;
}

export class ArrangementApprovalDto {
  @OneOf(COUNTRIES) administration!: Country;
  @ADay({ nullable: true }) approvedOn!: Day | null;
  @AFlag({ description: 'The caller may give or record this approval now.' })
  mayApprove!: boolean;
}

export class ArrangementDto {
  @AnId() id!: string;
  @OneOf(ARRANGEMENT_STATUSES) status!: ArrangementStatus;
  @AText() title!: string;
  @AText() frenchOperator!: string;
  @AText() spanishOperator!: string;
  @ANumber() fromMhz!: number;
  @ANumber() toMhz!: number;
  @ADay() startsOn!: Day;
  @ADay({ nullable: true }) endsOn!: Day | null;
  @ADay({ nullable: true }) revokedOn!: Day | null;
  @Shaped([ArrangementApprovalDto]) approvals!: ArrangementApprovalDto[];
  @Shaped([AttachmentDto]) documents!: AttachmentDto[];
  @Shaped([AgreementActDto], { description: 'Oldest first. Empty for an operator.' })
  acts!: AgreementActDto[];
  @AFlag() mayRevoke!: boolean;
}

export class CoveringArrangementDto {
  @AnId() id!: string;
  @AText() title!: string;
  @AText() frenchOperator!: string;
  @AText() spanishOperator!: string;
}
