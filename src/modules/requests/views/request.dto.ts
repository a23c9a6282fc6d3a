import { ACT_NAMES, type ActName } from '../../../domain/procedure/acts';
import type { Day } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { type Mode, MODES } from '../../../domain/stations/bands';
import type { Station } from '../../../domain/stations/station';
import { FieldIssueDto } from '../../../platform/http/problem.dto';
import {
  ADay,
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  ANumber,
  AText,
  OneOf,
  Shaped,
  SomeOf,
} from '../../../platform/http/properties';
import { CoveringArrangementDto } from '../../agreement/arrangements/arrangement.dto';
import { StationDto } from '../../stations/station.dto';
import { type Triage, TRIAGES } from '../entities/handling.entity';
import { HandlerDto } from '../handling/handling.dto';
import { PeerViewDto } from './peer-view';
import {
  CountingTermsDto,
  DeadlineDto,
  EventAttachmentDto,
  ExplanationDto,
  ExtensionDto,
  HoldDto,
  OutcomeDto,
  QuestionDto,
  RectificationDto,
  ReplacementDto,
  RequestLinkDto,
  UndispatchedDto,
} from './request-parts.dto';

const nullable = true;

export class RequestDto {
  @AnId() id!: string;
  @AText({ description: 'Unique, such as FR-2027-000012. Numbers may be skipped.' })
  reference!: string;
  @AText({ nullable, description: 'The reference that a side by correspondence gave it.' })
  theirReference!: string | null;
  @OneOf(STATUSES) status!: Status;
  @OneOf(CLEARANCES, { description: 'Whether the station may go on air. `status` does not say.' })
  clearance!: Clearance;
  @Shaped([HoldDto], { description: 'While it is open, those that would hold a deemed agreement.' })
  holds!: HoldDto[];
  @AnInteger({
    description: 'Changes with each act but a comment. An act names it as `ifVersion`.',
  })
  version!: number;
  @ADay({ description: 'The day in Paris and Madrid for which this answer holds.' }) today!: Day;
  @OneOf(COUNTRIES) requester!: Country;
  @OneOf(COUNTRIES) affected!: Country;
  @AText({ nullable }) operator!: string | null;
  @AnId({ nullable }) batchId!: string | null;
  @AText({ description: 'The same for the stations of one operator at one position.' })
  siteId!: string;
  @Shaped(StationDto) station!: Station;
  @OneOf(MODES) mode!: Mode;
  @AFlag({ description: "The code group is one of the requester's own (Annex 2)." })
  preferentialCode!: boolean;
  @AnInstant() lodgedAt!: Date;
  @ADay() lodgedOn!: Day;
  @Shaped(CountingTermsDto, { description: 'Those in force when it was lodged.' })
  terms!: CountingTermsDto;
  @Shaped(DeadlineDto, { nullable, description: 'The current period; null once closed.' })
  deadline!: DeadlineDto | null;
  @Shaped([DeadlineDto], { description: 'Every period that has started.' })
  deadlines!: DeadlineDto[];
  @ADay({ nullable, description: 'While open, the first day on which silence could clear it.' })
  earliestDeemedOn!: Day | null;
  @Shaped(OutcomeDto, { nullable }) outcome!: OutcomeDto | null;
  @ADay({ nullable }) inServiceFrom!: Day | null;
  @ADay({
    nullable,
    description: 'The day on which it was switched off, or its agreement given up.',
  })
  inServiceUntil!: Day | null;
  @Shaped([ExtensionDto], { description: 'Oldest first.' }) extensions!: ExtensionDto[];
  @Shaped([QuestionDto]) questions!: QuestionDto[];
  @Shaped([RectificationDto], { description: 'Oldest first.' }) rectifications!: RectificationDto[];
  @Shaped([UndispatchedDto], { description: 'The acts whose letters have yet to leave.' })
  undispatched!: UndispatchedDto[];
  @Shaped(RequestLinkDto, { nullable }) replaces!: RequestLinkDto | null;
  @Shaped(ReplacementDto, { nullable }) replacedBy!: ReplacementDto | null;
  @AFlag({ description: 'A later request of its line has taken its place.' })
  superseded!: boolean;
  @Shaped(ReplacementDto, { nullable, description: 'That request.' })
  supersededBy!: ReplacementDto | null;
  @AFlag({ description: 'An act in force was recorded by one side for the other.' })
  recordedOnBehalf!: boolean;
  @Shaped(PeerViewDto, {
    nullable,
    description: "How it stands in the other side's own installation.",
  })
  peer!: PeerViewDto | null;
  @Shaped([EventAttachmentDto]) attachments!: EventAttachmentDto[];
  @ANumber({ nullable, description: 'The smallest Annex 1 margin; null until screened.' })
  marginDb!: number | null;
  @Shaped(HandlerDto, {
    nullable,
    description: "In the caller's Administration. Null for an operator.",
  })
  handler!: HandlerDto | null;
  @OneOf(TRIAGES, {
    nullable,
    description:
      "As the caller's Administration marked it, or else by the margin. Null for an operator.",
  })
  triage!: Triage | null;
  @Shaped([CoveringArrangementDto], { description: 'Those that may cover it (section 6).' })
  arrangements!: CoveringArrangementDto[];
  @Shaped(ExplanationDto, { description: 'In the language of Accept-Language.' })
  explanation!: ExplanationDto;
  @SomeOf(ACT_NAMES, { description: 'What the caller may do now.' }) actions!: ActName[];
  @SomeOf(ACT_NAMES, {
    description: 'What the caller may record now for a side by correspondence.',
  })
  actionsOnBehalf!: ActName[];
  @Shaped([FieldIssueDto]) warnings!: FieldIssueDto[];
}
