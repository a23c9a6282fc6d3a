import type { Day } from '../../../domain/procedure/calendar';
import {
  type Dispatch,
  type EventType,
  EVENT_TYPES,
  MEANS,
  type Means,
  type Response,
  RESPONSES,
} from '../../../domain/procedure/events';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import {
  EXTENSION_STATUSES,
  type ExtensionStatus,
  HOLD_CODES,
  type HoldCode,
  OUTCOMES,
  RECTIFICATION_STATUSES,
  type RectificationStatus,
  type Status,
  STATUSES,
} from '../../../domain/procedure/state';
import { type Period, PERIODS } from '../../../domain/procedure/terms';
import {
  ADay,
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  AText,
  OneOf,
} from '../../../platform/http/properties';

const nullable = true;

export class DeadlineDto {
  @OneOf(PERIODS) period!: Period;
  @ADay({
    description:
      'The day of the lodging or of the reminder, or of its dispatch if that was later. It does not count.',
  })
  startsOn!: Day;
  @ADay({ description: 'The last day before any extension.' }) originalLastDay!: Day;
  @ADay() lastDay!: Day;
  @AnInstant({ description: 'The midnight that ends `lastDay` in Paris and Madrid.' })
  expiresAt!: Date;
}

export class ExtensionDto {
  @AnId() id!: string;
  @OneOf(PERIODS) period!: Period;
  @ADay() previousLastDay!: Day;
  @ADay() until!: Day;
  @AText() reason!: string;
  @OneOf(EXTENSION_STATUSES) status!: ExtensionStatus;
  @OneOf(COUNTRIES) proposedBy!: Country;
  @ADay() proposedOn!: Day;
  @AnInstant() proposedAt!: Date;
  @OneOf(COUNTRIES, { nullable, description: 'Who accepted, declined or retracted it.' })
  decidedBy!: Country | null;
  @ADay({ nullable }) decidedOn!: Day | null;
  @AnInstant({ nullable }) decidedAt!: Date | null;
}

export class QuestionDto {
  @AnId() id!: string;
  @AText() text!: string;
  @ADay() askedOn!: Day;
  @AText({ nullable }) answer!: string | null;
  @ADay({ nullable }) answeredOn!: Day | null;
}

export class OutcomeDto {
  @OneOf(OUTCOMES) status!: (typeof OUTCOMES)[number];
  @ADay({ description: 'If deemed positive, the day after the last day.' }) on!: Day;
  @AnInstant() at!: Date;
  @AText({ nullable, description: 'The conditions, or the reason.' }) text!: string | null;
  @AFlag({ description: 'The response came after the response period.' }) late!: boolean;
  @AFlag({ description: 'Withdrawn because it was entered by mistake.' }) struckOut!: boolean;
  @AFlag({ description: 'It comes from a rectification that both sides consented to.' })
  rectified!: boolean;
}

export class HoldDto {
  @OneOf(HOLD_CODES) code!: HoldCode;
  @AText({ description: 'In the language of Accept-Language.' }) message!: string;
}

export class RectificationDto {
  @AnId() id!: string;
  @OneOf(RESPONSES) outcome!: Response;
  @AText({ nullable, description: 'The conditions, or the reason for a refusal.' }) text!:
    string | null;
  @AText({ description: 'Why the outcome should change.' }) reason!: string;
  @OneOf(RECTIFICATION_STATUSES) status!: RectificationStatus;
  @OneOf(COUNTRIES) proposedBy!: Country;
  @ADay() proposedOn!: Day;
  @ADay({ nullable }) decidedOn!: Day | null;
}

export class DispatchDto implements Dispatch {
  @ADay() on!: Day;
  @OneOf(MEANS) means!: Means;
}

export class UndispatchedDto {
  @AnInteger() sequence!: number;
  @OneOf(EVENT_TYPES) type!: EventType;
  @OneOf(COUNTRIES) administration!: Country;
  @ADay({ description: 'The day of the act.' }) on!: Day;
}

export class RequestLinkDto {
  @AnId() id!: string;
  @AText() reference!: string;
}

export class ReplacementDto extends RequestLinkDto {
  @OneOf(STATUSES) status!: Status;
}

export class ExplanationDto {
  @AText({ description: 'Why the last period ends, or ended, when it does.' }) deadline!: string;
  @AText({ description: 'What happens next.' }) next!: string;
  @OneOf(COUNTRIES, { nullable, description: 'Who has to act.' }) actor!: Country | null;
}

export class CountingTermsDto {
  @AnInteger() responseDays!: number;
  @AnInteger() reminderDays!: number;
  @AFlag({ description: 'A last day on a weekend or a listed holiday moves on.' })
  rollOver!: boolean;
}

export class EventAttachmentDto {
  @AnId() id!: string;
  @AText() filename!: string;
  @AnInteger() size!: number;
  @AText() sha256!: string;
  @AFlag() sharedWithOperator!: boolean;
}
