import { AFlag, AText, AnId, AnInstant, AnInteger, OneOf } from '../../../platform/http/properties';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { DELIVERY_STATUSES, type DeliveryStatus } from './delivery.entity';
import { CHANNELS, type ChannelName } from './destination.entity';

export class DeliveryDto {
  @AnId({ description: 'The webhook-id, or the local part of the Message-ID.' })
  id!: string;

  @OneOf(CHANNELS)
  channel!: ChannelName;

  @OneOf(COUNTRIES, { description: 'The receiver’s side.' })
  administration!: Country;

  @AText({
    nullable: true,
    description: 'An e-mail address or a URL. Null for the other side’s staff.',
  })
  to!: string | null;

  @AFlag({ description: 'Whether that is the side’s official mailbox.' })
  toMailbox!: boolean;

  @AText({ description: 'Of its first notice, in the language of Accept-Language.' })
  title!: string;

  @AText({ nullable: true, description: 'Of its first notice.' })
  reference!: string | null;

  @AnInteger({ description: 'How many notices it carries.' })
  notices!: number;

  @OneOf(DELIVERY_STATUSES)
  status!: DeliveryStatus;

  @AnInteger()
  attempts!: number;

  @AText({ nullable: true })
  lastError!: string | null;

  @AnInstant({ description: 'Real time, in a sandbox too.' })
  queuedAt!: Date;

  @AnInstant({ nullable: true })
  nextAttemptAt!: Date | null;

  @AnInstant({ nullable: true })
  finishedAt!: Date | null;
}

export class ResentDto {
  @AnInteger({ description: 'How many deliveries were queued again.' })
  queued!: number;
}
