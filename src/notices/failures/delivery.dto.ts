import { ApiProperty } from '@nestjs/swagger';
import { COUNTRIES, type Country } from '../../procedure/parties';
import { DELIVERY_STATUSES, type DeliveryStatus } from '../delivery/delivery.entity';
import { CHANNELS, type ChannelName } from '../delivery/destination.entity';

export class DeliveryDto {
  @ApiProperty({
    type: String,
    format: 'uuid',
    description: 'The webhook-id, or the local part of the Message-ID.',
  })
  id!: string;

  @ApiProperty({ type: String, enum: CHANNELS })
  channel!: ChannelName;

  @ApiProperty({ type: String, enum: COUNTRIES, description: 'The receiver’s side.' })
  administration!: Country;

  @ApiProperty({ type: String, nullable: true, description: 'An e-mail address or a URL.' })
  to!: string | null;

  @ApiProperty({
    type: String,
    description: 'Of its first notice, in the language of Accept-Language.',
  })
  title!: string;

  @ApiProperty({ type: String, nullable: true, description: 'Of its first notice.' })
  reference!: string | null;

  @ApiProperty({ type: 'integer', description: 'How many notices it carries.' })
  notices!: number;

  @ApiProperty({ type: String, enum: DELIVERY_STATUSES })
  status!: DeliveryStatus;

  @ApiProperty({ type: 'integer' })
  attempts!: number;

  @ApiProperty({ type: String, nullable: true })
  lastError!: string | null;

  @ApiProperty({ type: String, format: 'date-time', description: 'Real time, in a sandbox too.' })
  queuedAt!: Date;

  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  nextAttemptAt!: Date | null;

  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  finishedAt!: Date | null;
}

export class ResentDto {
  @ApiProperty({ type: 'integer', description: 'How many deliveries were queued again.' })
  queued!: number;
}
