import { AttachmentDto } from '../../attachments/attachment.dto';
import { ADay, AFlag, AnInstant, AText, OneOf, Shaped } from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsId, IsListOf, IsText } from '../../../platform/validation/decorators';
import { AuthorityDto } from '../authority';
import { AGREEMENT_ACT_TYPES, type AgreementActType } from '../history/deed';

export class UploadDto {
  @IsId()
  id!: string;
}

export class AgreementActInputDto extends AuthorityDto {
  @IsText({ max: 2000, multiline: true, optional: true })
  reason?: string;

  @IsListOf(() => UploadDto, {
    max: 10,
    optional: true,
    description: 'Uploads to file with the act.',
  })
  attachments?: UploadDto[];
}

export class AgreementActDto {
  @OneOf(AGREEMENT_ACT_TYPES) type!: AgreementActType;
  @OneOf(COUNTRIES, { description: 'Whose act it is.' }) administration!: Country;
  @ADay() occurredOn!: Day;
  @AnInstant() recordedAt!: string;
  @AText({ description: 'The name of the user who typed it.' }) recordedBy!: string;
  @AFlag({ description: 'One side recorded it for the other.' }) onBehalf!: boolean;
  @AText({ nullable: true, description: "The key with which its author's installation signed it." })
  signedWith!: string | null;
  @AText({ nullable: true }) reason!: string | null;
  @Shaped([AttachmentDto]) attachments!: AttachmentDto[];
}
