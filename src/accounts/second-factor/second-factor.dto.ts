import { ApiProperty } from '@nestjs/swagger';
import { IsText } from '../../validation/decorators';

export class SecondFactorSecretDto {
  @ApiProperty({ type: String, description: 'In Base32, to type into an authenticator.' })
  secret!: string;

  @ApiProperty({ type: String, description: 'The same as an otpauth address, for a QR code.' })
  uri!: string;
}

export class SecondFactorCodeDto {
  @IsText({ max: 40, description: 'The six digits that the authenticator shows.' })
  code!: string;
}

export class RecoveryCodesDto {
  @ApiProperty({ type: [String], description: 'Shown once. Each stands in for one code.' })
  recoveryCodes!: string[];
}
