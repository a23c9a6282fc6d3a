import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { annulments } from '../../../domain/procedure/annulments';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { bearsSignature, markOn, signerOf } from '../../../domain/procedure/differences';
import { dispatchOf } from '../../../domain/procedure/dispatch';
import { EVENT_TYPES, type EventType, isOnBehalf } from '../../../domain/procedure/events';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { isRefusal } from '../../../domain/procedure/refusal';
import { strike, strikeOut } from '../../../domain/procedure/strike-out';
import {
  ADay,
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  AText,
  OneOf,
  Shaped,
} from '../../../platform/http/properties';
import { type Caller, isStaff } from '../../accounts/caller';
import { keepsRecord } from '../../agreement/authority';
import type { Occasion } from '../../agreement/occasion.service';
import type { Dossier } from '../history/dossier';
import type { RecordedEvent } from '../history/recorded-event';
import { DispatchDto, EventAttachmentDto } from './request-parts.dto';

const nullable = true;

export class ActorDto {
  @AnId() userId!: string;
  @AText() name!: string;
  @OneOf(COUNTRIES) administration!: Country;
  @ApiPropertyOptional({
    type: String,
    description: "Set for an operator's user, whose report was accepted as it came.",
  })
  operator?: string;
}

export class SignatureDto {
  @OneOf(COUNTRIES, { description: 'The Administration whose own installation signed it.' })
  by!: Country;
  @AText({ description: 'The fingerprint of the key.' }) key!: string;
  @ADay() receivedOn!: Day;
}

export class EventDto {
  @AnInteger({ description: 'The place in the order of recording, from 1.' }) sequence!: number;
  @OneOf(EVENT_TYPES) type!: EventType;
  @AnInstant() effectiveAt!: Date;
  @ADay() effectiveOn!: Day;
  @AnInstant() recordedAt!: Date;
  @ADay() recordedOn!: Day;
  @Shaped(ActorDto, { nullable, description: 'Who typed it; null for the server itself.' })
  actor!: ActorDto | null;
  @OneOf(COUNTRIES, { nullable, description: 'Whose act it is.' }) administration!: Country | null;
  @OneOf(COUNTRIES, { nullable, description: 'Set when one side recorded it for the other.' })
  onBehalfOf!: Country | null;
  @Shaped(SignatureDto, { nullable }) signed!: SignatureDto | null;
  @ApiProperty({ type: 'object', additionalProperties: true, description: 'Depends on `type`.' })
  data!: object;
  @Shaped(DispatchDto, { nullable, description: 'The first dispatch of this act that stands.' })
  dispatch!: DispatchDto | null;
  @Shaped([EventAttachmentDto]) attachments!: EventAttachmentDto[];
  @AnInteger({ nullable, description: 'The event that set it aside or struck it out.' })
  annulledBy!: number | null;
  @AFlag({ description: 'The caller may strike it out now.' }) strikable!: boolean;
  @AFlag({ description: 'The caller may correct it now.' }) correctable!: boolean;
  @AText() digest!: string;
}

export function signatureOn(
  event: RecordedEvent,
  history: readonly RecordedEvent[],
): SignatureDto | null {
  const mark = markOn(event, history);
  if (!mark) return null;
  const by = signerOf(event, history);
  return { by, key: mark.key, receivedOn: mark.receivedOn };
}

export function eventViews(
  events: readonly RecordedEvent[],
  dossier: Dossier,
  caller: Caller,
  { now, absent }: Occasion,
): EventDto[] {
  const annulled = annulments(dossier.events);
  const own = caller.administration;
  const authority = {
    administration: own,
    recordedBy: keepsRecord({ caller, absent }) ? own : null,
    occurredOn: null,
  };
  const may = (rule: typeof strike | typeof strikeOut, { sequence }: RecordedEvent): boolean =>
    isStaff(caller) &&
    !isRefusal(rule(dossier.events, { sequence, reason: '', ...authority }, now));
  return events.map((event) => ({
    sequence: event.sequence,
    type: event.type,
    effectiveAt: event.effectiveAt,
    effectiveOn: event.effectiveOn,
    recordedAt: event.recordedAt,
    recordedOn: dayOf(event.recordedAt),
    actor: event.actor,
    administration: event.administration,
    onBehalfOf:
      isOnBehalf(event) && !bearsSignature(event, dossier.events) ? event.administration : null,
    signed: signatureOn(event, dossier.events),
    data: event.data,
    dispatch: dispatchOf(dossier.state, event),
    attachments: event.attachments,
    annulledBy: annulled.get(event.sequence) ?? null,
    strikable: may(strikeOut, event),
    correctable: event.type !== 'lodged' && may(strike, event),
    digest: event.digest,
  }));
}
