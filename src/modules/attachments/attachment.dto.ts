import { AnId, AnInteger, AText } from '../../platform/http/properties';
import { IsText } from '../../platform/validation/decorators';
import type { Attachment } from './attachments.service';

export class UploadQuery {
  @IsText({ max: 200, description: 'The name under which it is downloaded.' })
  filename!: string;
}

export class AttachmentDto implements Attachment {
  @AnId() id!: string;
  @AText() filename!: string;
  @AnInteger() size!: number;
  @AText() sha256!: string;
}
