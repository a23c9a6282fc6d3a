import { ApiProperty } from '@nestjs/swagger';
import { IsText } from '../../validation/decorators';

export class AddWebhookDto {
  @IsText({ max: 2000, description: 'An http or https address on the server’s host list.' })
  url!: string;
}

export class WebhookDto {
  @ApiProperty({ type: String, format: 'uuid' })
  id!: string;

  @ApiProperty({ type: String })
  url!: string;

  @ApiProperty({ type: String, nullable: true, description: 'Null for an Administration’s own.' })
  operator!: string | null;

  @ApiProperty({ type: String, format: 'date-time' })
  createdAt!: Date;

  @ApiProperty({ type: Boolean, description: 'Whether the last call failed.' })
  failing!: boolean;

  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  lastDeliveredAt!: Date | null;
}

export class WebhookWithSecretDto extends WebhookDto {
  @ApiProperty({ type: String, description: 'Signs every call. It is shown only this once.' })
  secret!: string;
}
