import { type Role, ROLES } from '../../../platform/http/access';
import {
  AFlag,
  AText,
  AnId,
  AnInstant,
  AnInteger,
  OneOf,
  Shaped,
} from '../../../platform/http/properties';
import { type Language, LANGUAGES } from '../../../domain/procedure/language';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';

export class UserDto {
  @AnId()
  id!: string;

  @AText()
  email!: string;

  @AText()
  name!: string;

  @OneOf(ROLES)
  role!: Role;

  @OneOf(COUNTRIES)
  administration!: Country;

  @AText({ nullable: true, description: 'The name of its operator.' })
  operator!: string | null;

  @AnId({ nullable: true })
  operatorId!: string | null;

  @OneOf(LANGUAGES)
  language!: Language;

  @AFlag()
  active!: boolean;

  @AFlag({ description: 'False until the invitation is accepted.' })
  hasPassword!: boolean;

  @AFlag()
  secondFactor!: boolean;

  @AnInteger({ description: 'How many API tokens work now.' })
  tokens!: number;

  @AnInstant({ nullable: true })
  lastSignInAt!: Date | null;
}

export class MeDto extends UserDto {
  @AFlag({ description: 'Whether the Administration requires one.' })
  secondFactorRequired!: boolean;

  @AnInteger()
  recoveryCodesLeft!: number;
}

export class PasswordLinkDto {
  @AText({ description: 'Shown once. Pass it on to the user.' })
  url!: string;

  @AnInstant()
  expiresAt!: Date;
}

export class InvitedUserDto extends UserDto {
  @Shaped(PasswordLinkDto)
  invitation!: PasswordLinkDto;
}
