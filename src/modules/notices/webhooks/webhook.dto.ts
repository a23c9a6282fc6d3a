import { AFlag, AText, AnId, AnInstant } from '../../../platform/http/properties';
import { IsText } from '../../../platform/validation/decorators';

export class AddWebhookDto {
  @IsText({ max: 2000, description: 'An http or https address on the server’s host list.' })
  url!: string;
}

export class WebhookDto {
  @AnId()
  id!: string;

  @AText()
  url!: string;

  @AText({ nullable: true, description: 'Null for an Administration’s own.' })
  operator!: string | null;

  @AnInstant()
  createdAt!: Date;

  @AFlag({ description: 'Whether the last call failed.' })
  failing!: boolean;

  @AFlag({ description: 'The receiver answered 410, and is not called until a test or a resend.' })
  stopped!: boolean;

  @AFlag({ description: 'The server lacks the key to its secret. Calls wait until it is renewed.' })
  secretLost!: boolean;

  @AnInstant({ nullable: true })
  lastDeliveredAt!: Date | null;
}

export class WebhookWithSecretDto extends WebhookDto {
  @AText({ description: 'Signs every call. It is shown only this once.' })
  secret!: string;
}
