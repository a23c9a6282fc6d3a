import { AFlag, AText, OneOf } from '../../../platform/http/properties';
import { type Language, LANGUAGES } from '../../../domain/procedure/language';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsEmailAddress, IsOneOf, IsText } from '../../../platform/validation/decorators';
import { LINK_PURPOSES, type LinkPurpose } from '../storage/account-link.entity';
import { IsNewPassword } from '../passwords/password.dto';

const SINGLE_SIGN_ON = ['none', 'offered', 'required'] as const;

export class LinkSecretDto {
  @IsText({ max: 100, description: 'What follows the # in the link.' })
  secret!: string;
}

export class LinkPasswordDto extends LinkSecretDto {
  @IsNewPassword()
  password!: string;
}

export class FirstAdminDto extends LinkPasswordDto {
  @IsEmailAddress()
  email!: string;

  @IsText({ max: 100 })
  name!: string;

  @IsOneOf(LANGUAGES, { optional: true })
  language?: Language;
}

export class AccountLinkDto {
  @OneOf(LINK_PURPOSES)
  purpose!: LinkPurpose;

  @OneOf(COUNTRIES)
  administration!: Country;

  @AText({ nullable: true, description: 'Null for a first admin.' })
  email!: string | null;

  @OneOf(SINGLE_SIGN_ON, { description: 'Whether it can link an account at the provider.' })
  singleSignOn!: (typeof SINGLE_SIGN_ON)[number];

  @AFlag({ description: 'The user has a second factor, whose code will be asked for.' })
  secondFactor!: boolean;
}
