import { type Role, ROLES } from '../../../platform/http/access';
import { type Language, LANGUAGES } from '../../../domain/procedure/language';
import { IsEmailAddress, IsFlag, IsOneOf, IsText } from '../../../platform/validation/decorators';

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
