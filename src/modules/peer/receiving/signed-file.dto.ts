import type { ActName } from '../../../domain/procedure/acts';
import type { Day } from '../../../domain/procedure/calendar';
import { EVENT_TYPES, type EventType, RESPONSES } from '../../../domain/procedure/events';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { DIFFERENCE_CODES, type DifferenceCode } from '../../../domain/procedure/signed';
import { STATUSES, type Status } from '../../../domain/procedure/state';
import { PERIODS } from '../../../domain/procedure/terms';
import { anyObject } from '../../../platform/validation/container-rules';
import {
  Follows,
  IsDay,
  IsFlag,
  IsId,
  IsInstant,
  IsListOf,
  IsNested,
  IsNumberIn,
  IsOneOf,
  IsText,
} from '../../../platform/validation/decorators';
import type { DtoClass } from '../../../platform/validation/rule';
import { hexadecimal, oneOf } from '../../../platform/validation/value-rules';
import { AGREEMENT_ACT_TYPES } from '../../agreement/history/deed';
import type { CrossingType } from '../../evidence/signing/signed-file';
import { StationDto } from '../../stations/station.dto';

// A trusted signature says who wrote a file, and not that it is sound. So it is checked like any body.

const MAX_REQUESTS = 20_000;
const MAX_ACTS = 2000;

const NULLABLE = { nullable: true };
const PROSE = { min: 0, max: 10_000, multiline: true };
const REASON = { min: 0, max: 2000, multiline: true };
const CROSSING_TYPES = AGREEMENT_ACT_TYPES.filter((type) => !type.startsWith('arrangement-'));

const IsDigest = (options = {}): PropertyDecorator =>
  Follows(hexadecimal(64, 'a SHA-256'), options);

class PartyDto {
  @IsOneOf(COUNTRIES) side!: Country;
  @Follows(hexadecimal(32, 'a fingerprint')) key!: string;
}

class NamedFileDto {
  @IsText({ max: 255 }) filename!: string;
  @IsNumberIn(1, 2 ** 31 - 1, { integer: true }) size!: number;
  @IsDigest() sha256!: string;
}

class MailDto {
  @IsText({ max: 100 }) id!: string;
  @IsDigest() text!: string;
  @IsListOf(() => NamedFileDto, { max: 10_000 }) enclosures!: NamedFileDto[];
}

class SignedTermsDto {
  @IsNumberIn(1, 365, { integer: true }) responseDays!: number;
  @IsNumberIn(1, 365, { integer: true }) reminderDays!: number;
  @IsFlag() rollOver!: boolean;
  @IsListOf('day', { max: 200 }) holidays!: Day[];
}

class SignedStandingDto {
  @IsOneOf(STATUSES) status!: Status;
  @IsDay(NULLABLE) lastDay!: Day | null;
  @IsText({ ...PROSE, ...NULLABLE }) conditions!: string | null;
  @IsDay(NULLABLE) inServiceFrom!: Day | null;
  @IsDay(NULLABLE) inServiceUntil!: Day | null;
}

class AcknowledgementDto {
  @IsDigest() act!: string;
  @IsOneOf([...EVENT_TYPES, ...CROSSING_TYPES]) type!: never;
  @IsDay() on!: Day;
  @IsFlag() applied!: boolean;
}

class ActDto {
  @IsDigest() id!: string;
  @IsDay() on!: Day;
  @IsListOf(() => NamedFileDto, { max: 10 }) attachments!: NamedFileDto[];
}

class RequestActDto extends ActDto {
  @IsOneOf(EVENT_TYPES) type!: EventType;
  @IsDay({ optional: true }) leftOn?: Day;
  @Follows(anyObject()) data!: object;
}

export class RequestEntryDto {
  @IsText({ max: 60 }) reference!: string;
  @IsText({ max: 60, ...NULLABLE }) yourReference!: string | null;
  @IsOneOf(COUNTRIES) requester!: Country;
  @IsDay() lodgedOn!: Day;
  @IsNested(() => StationDto) station!: StationDto;
  @IsNested(() => SignedTermsDto) terms!: SignedTermsDto;
  @IsListOf(() => RequestActDto, { max: MAX_ACTS }) acts!: RequestActDto[];
  @IsListOf(() => AcknowledgementDto, { max: MAX_ACTS }) received!: AcknowledgementDto[];
  @IsNested(() => SignedStandingDto) standing!: SignedStandingDto;
  @IsListOf(oneOf(DIFFERENCE_CODES), { max: DIFFERENCE_CODES.length })
  differences!: DifferenceCode[];
}

class SignedAgreementActDto extends ActDto {
  @IsId() subject!: string;
  @IsOneOf(CROSSING_TYPES) type!: CrossingType;
  @Follows(anyObject(), NULLABLE) data!: object | null;
  @IsText({ ...REASON, ...NULLABLE }) reason!: string | null;
}

class SignedAgreementDto {
  @IsListOf(() => SignedAgreementActDto, { max: MAX_ACTS }) acts!: SignedAgreementActDto[];
  @IsListOf(() => AcknowledgementDto, { max: MAX_ACTS }) received!: AcknowledgementDto[];
  @IsFlag() awaitsReceipt!: boolean;
}

export class SignedFileDto {
  @IsText({ max: 40 }) format!: string;
  @IsId() installation!: string;
  @IsFlag() sandbox!: boolean;
  @IsNested(() => PartyDto) from!: PartyDto;
  @IsNested(() => PartyDto) to!: PartyDto;
  @IsInstant() madeAt!: string;
  @IsNested(() => MailDto) mail!: MailDto;
  @IsDigest(NULLABLE) checkpoint!: string | null;
  /** Each is checked by itself, so that one faulty request keeps no other out. */
  @IsListOf(anyObject(), { max: MAX_REQUESTS }) requests!: object[];
  @IsNested(() => SignedAgreementDto) agreement!: SignedAgreementDto;
  @IsText({ max: 100 }) publicKey!: string;
  @IsText({ max: 100 }) signature!: string;
}

export class ProposedRevision {
  @IsDay() effectiveFrom!: Day;
  @IsNested(() => SignedTermsDto) terms!: SignedTermsDto;
}

class Lodging {
  @IsText({ max: 60, ...NULLABLE }) replaces!: string | null;
  @IsText({ max: 100, ...NULLABLE }) operator!: string | null;
  @IsId(NULLABLE) batch!: string | null;
}

class Text {
  @IsText(PROSE) text!: string;
}

class Reason {
  @IsText(REASON) reason!: string;
}

class Striking extends Reason {
  @IsDigest() act!: string;
  @IsDigest({ optional: true }) correctedBy?: string;
}

class Response {
  @IsOneOf(RESPONSES) outcome!: string;
  @IsText({ ...PROSE, ...NULLABLE }) text!: string | null;
}

class OnQuestion extends Text {
  @IsId() questionId!: string;
}

class Reminder {
  @IsDay() lastDay!: Day;
  @IsFlag() automatic!: boolean;
}

class OnExtension {
  @IsId() extensionId!: string;
}

class Extension extends OnExtension {
  @IsOneOf(PERIODS) period!: string;
  @IsDay() until!: Day;
}

class ProposedExtension extends Extension {
  @IsText(REASON) reason!: string;
}

class ServiceEntry {
  @IsDay() date!: Day;
}

class ServiceEnd extends ServiceEntry {
  @IsText({ ...REASON, optional: true }) reason?: string;
}

class OnRectification {
  @IsId() rectificationId!: string;
}

class Rectification extends Response {
  @IsId() rectificationId!: string;
}

class ProposedRectification extends Rectification {
  @IsText(REASON) reason!: string;
}

/** The data of each act in a signed file. An act that cannot cross does not compile. */
export const SIGNED_DATA: Record<ActName | 'lodged' | 'struck-out', DtoClass> = {
  lodged: Lodging,
  'struck-out': Striking,
  respond: Response,
  'ask-question': OnQuestion,
  'answer-question': OnQuestion,
  'send-reminder': Reminder,
  'propose-extension': ProposedExtension,
  'accept-extension': Extension,
  'decline-extension': OnExtension,
  'retract-extension': OnExtension,
  withdraw: Reason,
  'record-service-entry': ServiceEntry,
  'record-service-end': ServiceEnd,
  comment: Text,
  confirm: Reason,
  'propose-rectification': ProposedRectification,
  'accept-rectification': Rectification,
  'decline-rectification': OnRectification,
  'retract-rectification': OnRectification,
};
