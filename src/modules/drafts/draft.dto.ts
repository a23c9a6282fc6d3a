import { FieldIssueDto } from '../../platform/http/problem.dto';
import {
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  ANumber,
  AText,
  OneOf,
  Shaped,
  SomeOf,
} from '../../platform/http/properties';
import { type Clearance, CLEARANCES } from '../../domain/procedure/clearance';
import { type Status, STATUSES } from '../../domain/procedure/state';
import { StationDto } from '../stations/station.dto';
import { DRAFT_ACT_TYPES, type DraftActType } from './draft-act.entity';
import { DRAFT_STATUSES, type DraftStatus } from './draft.entity';

export const DRAFT_ACTIONS = ['lodge', 'return', 'correct', 'withdraw'] as const;
export type DraftAction = (typeof DRAFT_ACTIONS)[number];

export class DraftRequestDto {
  @AText() reference!: string;
  @OneOf(STATUSES) status!: Status;
  @OneOf(CLEARANCES) clearance!: Clearance;
}

export class DraftDto {
  @AnId() id!: string;
  @AnId({ description: 'Shared by the drafts of one file.' }) submissionId!: string;
  @OneOf(DRAFT_STATUSES) status!: DraftStatus;
  @AText() operator!: string;
  @Shaped(StationDto) station!: StationDto;
  @AText({ nullable: true, description: 'A reference.' }) replaces!: string | null;
  @AnInstant() submittedAt!: string;
  @AText({ nullable: true, description: 'Why it was last returned.' })
  returnReason!: string | null;
  @Shaped(DraftRequestDto, { nullable: true, description: 'What it was lodged as.' })
  request!: DraftRequestDto | null;
  @Shaped([FieldIssueDto], { description: 'For a lodging today.' }) warnings!: FieldIssueDto[];
  @SomeOf(DRAFT_ACTIONS) actions!: DraftAction[];
}

export class DraftStepDto {
  @OneOf(DRAFT_ACT_TYPES) type!: DraftActType;
  @AnInstant() at!: string;
  @AText({ description: "The user's name." }) by!: string;
  @AText({ nullable: true }) reason!: string | null;
}

export class DraftDetailDto extends DraftDto {
  @Shaped([DraftStepDto], { description: 'Oldest first.' }) history!: DraftStepDto[];
}

export class DraftCountDto {
  @AnInteger() count!: number;
}

export class LodgedDraftsDto extends DraftCountDto {
  @Shaped([String], { description: 'In the order in which they were submitted.' })
  references!: string[];
  @AnId({ nullable: true, description: 'Null for just one.' }) batchId!: string | null;
  @Shaped([FieldIssueDto]) warnings!: FieldIssueDto[];
}

export class ScreenedDraftDto {
  @AnId() id!: string;
  @AText({ description: "Its station's." }) name!: string;
  @AFlag() coordinationRequired!: boolean;
  @ANumber() marginDb!: number;
  @Shaped([FieldIssueDto], { description: 'Of a position in doubt.' }) warnings!: FieldIssueDto[];
}

export class DraftScreeningsDto extends DraftCountDto {
  @Shaped([ScreenedDraftDto], { description: 'Fewer than `count` if 10 seconds were not enough.' })
  items!: ScreenedDraftDto[];
}

export class WaitingSubmissionDto extends DraftCountDto {
  @AnId() submissionId!: string;
  @AText() operator!: string;
  @AText({ description: 'The name of one of its stations.' }) name!: string;
  @AnInstant({ description: 'Its latest submittedAt.' }) submittedAt!: string;
}

export class DraftSummaryDto {
  @AnInteger() submitted!: number;
  @AnInteger() returned!: number;
  @Shaped([WaitingSubmissionDto], { description: 'The 200 that have waited longest.' })
  submissions!: WaitingSubmissionDto[];
}
