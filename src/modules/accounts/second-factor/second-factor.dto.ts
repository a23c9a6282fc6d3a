import { ApiProperty } from '@nestjs/swagger';
import { AText } from '../../../platform/http/properties';
import { IsText } from '../../../platform/validation/decorators';
import { ConfirmPasswordDto } from '../passwords/password.dto';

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

export class ChangeSecondFactorDto extends ConfirmPasswordDto {
  @IsText({
    max: 40,
    optional: true,
    description:
      'From the authenticator, or a recovery code. Only an API token older than the second factor, ' +
      'or than this rule, may leave it out.',
  })
  code?: string;
}

export class RecoveryCodesDto {
  @ApiProperty({ type: [String], description: 'Shown once. Each stands in for one code.' })
  recoveryCodes!: string[];
}
