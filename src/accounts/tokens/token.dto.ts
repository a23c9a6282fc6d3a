import { ApiProperty } from '@nestjs/swagger';
import { IsInstant, IsText } from '../../validation/decorators';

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
  @ApiProperty({ type: String, format: 'uuid' })
  id!: string;

  @ApiProperty({ type: String })
  name!: string;

  @ApiProperty({ type: String, format: 'date-time' })
  createdAt!: Date;

  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  expiresAt!: Date | null;

  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  lastUsedAt!: Date | null;
}

export class CreatedTokenDto extends TokenDto {
  @ApiProperty({ type: String, description: 'Shown once.' })
  token!: string;
}
