import { AText, AnId, AnInstant } from '../../../platform/http/properties';
import { IsInstant, IsText } from '../../../platform/validation/decorators';

export class NewTokenDto {
  @IsText({ max: 100, description: 'What it is for.' })
  name!: string;

  @IsInstant({
    optional: true,
    nullable: true,
    description: 'In real time. A token made with another token does not outlive it.',
  })
  expiresAt?: string | null;
}

export class TokenDto {
  @AnId()
  id!: string;

  @AText()
  name!: string;

  @AnInstant()
  createdAt!: Date;

  @AnInstant({ nullable: true })
  expiresAt!: Date | null;

  @AnInstant({ nullable: true })
  lastUsedAt!: Date | null;
}

export class CreatedTokenDto extends TokenDto {
  @AText({ description: 'Shown once.' })
  token!: string;
}
