import { AFlag, AnInstant, OneOf } from '../../../platform/http/properties';
import { IsFlag } from '../../../platform/validation/decorators';

export class ChangeNoticeSettingsDto {
  @IsFlag({ description: 'One mail each morning. Letters and last warnings never wait for it.' })
  digest!: boolean;
}

export class NoticeSettingsDto extends ChangeNoticeSettingsDto {
  @OneOf(['on', 'off', 'failing'], { description: 'Of the server.' })
  mail!: 'on' | 'off' | 'failing';

  @AFlag({ description: 'Whether the server lets webhooks call any host.' })
  webhooks!: boolean;

  @AnInstant({
    nullable: true,
    description: 'When the caller’s calendar feed was made, if there is one.',
  })
  calendarFeedSince!: Date | null;
}
