import { type Language, LANGUAGES } from '../../domain/procedure/language';
import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { type Role, ROLES } from '../../platform/http/access';
import {
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  AText,
  OneOf,
  Shaped,
} from '../../platform/http/properties';
import { IsEmailAddress, IsFlag, IsOneOf, IsText } from '../../platform/validation/decorators';

export class NewUserDto {
  @IsEmailAddress()
  email!: string;

  @IsText({ max: 100 })
  name!: string;

  @IsOneOf(ROLES)
  role!: Role;

  @IsText({
    max: 100,
    optional: true,
    description: 'For the role operator: the name of its operator, which is created if it is new.',
  })
  operator?: string;

  @IsOneOf(LANGUAGES, { optional: true, description: 'By default that of the Administration.' })
  language?: Language;
}

export class ChangeProfileDto {
  @IsText({ max: 100, optional: true })
  name?: string;

  @IsOneOf(LANGUAGES, { optional: true })
  language?: Language;
}

export class ChangeUserDto extends ChangeProfileDto {
  @IsEmailAddress({ optional: true })
  email?: string;

  @IsOneOf(ROLES, { optional: true })
  role?: Role;

  @IsText({ max: 100, optional: true, description: 'The name of its operator.' })
  operator?: string;

  @IsFlag({ optional: true, description: 'False ends its sessions, API tokens and links.' })
  active?: boolean;
}

/** Whoever runs the server may add a user to either side. */
export class NewUser extends NewUserDto {
  @IsOneOf(COUNTRIES)
  administration!: Country;
}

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

  @AFlag({ description: 'False until the user has chosen one.' })
  hasPassword!: boolean;

  @AFlag()
  secondFactor!: boolean;

  @AText({ nullable: true, description: 'The holder of the linked account at the provider.' })
  providerAccount!: string | null;

  @AFlag({ description: 'This user can sign in through the provider only.' })
  singleSignOnRequired!: boolean;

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
