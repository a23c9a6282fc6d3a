import { ApiProperty } from '@nestjs/swagger';
import { AText } from '../../../platform/http/properties';
import { IsText } from '../../../platform/validation/decorators';

export class SecondFactorSecretDto {
  @AText({ description: 'In Base32, to type into an authenticator.' })
  secret!: string;

  @AText({ description: 'The same as an otpauth address, for a QR code.' })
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
