import { ApiProperty } from '@nestjs/swagger';
import { type Role, ROLES } from '../../http/access';
import { type Language, LANGUAGES } from '../../procedure/language';
import { COUNTRIES, type Country } from '../../procedure/parties';

export class UserDto {
  @ApiProperty({ type: String, format: 'uuid' })
  id!: string;

  @ApiProperty({ type: String })
  email!: string;

  @ApiProperty({ type: String })
  name!: string;

  @ApiProperty({ type: String, enum: ROLES })
  role!: Role;

  @ApiProperty({ type: String, enum: COUNTRIES })
  administration!: Country;

  @ApiProperty({ type: String, nullable: true, description: 'The name of its operator.' })
  operator!: string | null;

  @ApiProperty({ type: String, format: 'uuid', nullable: true })
  operatorId!: string | null;

  @ApiProperty({ type: String, enum: LANGUAGES })
  language!: Language;

  @ApiProperty({ type: Boolean })
  active!: boolean;

  @ApiProperty({ type: Boolean, description: 'False until the invitation is accepted.' })
  hasPassword!: boolean;

  @ApiProperty({ type: Boolean })
  secondFactor!: boolean;

  @ApiProperty({ type: 'integer', description: 'How many API tokens work now.' })
  tokens!: number;

  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  lastSignInAt!: Date | null;
}

export class MeDto extends UserDto {
  @ApiProperty({ type: Boolean, description: 'Whether the Administration requires one.' })
  secondFactorRequired!: boolean;

  @ApiProperty({ type: 'integer' })
  recoveryCodesLeft!: number;
}

export class PasswordLinkDto {
  @ApiProperty({ type: String, description: 'Shown once. Pass it on to the user.' })
  url!: string;

  @ApiProperty({ type: String, format: 'date-time' })
  expiresAt!: Date;
}

export class InvitedUserDto extends UserDto {
  @ApiProperty({ type: PasswordLinkDto })
  invitation!: PasswordLinkDto;
}
