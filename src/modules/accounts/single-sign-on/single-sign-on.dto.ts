import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { AText } from '../../../platform/http/properties';
import { IsFlag, IsOneOf, IsText } from '../../../platform/validation/decorators';
import { LinkSecretDto } from '../links/link.dto';
import { IsPassword } from '../passwords/password.dto';

function IsCodeIfAny(): PropertyDecorator {
  const description = 'For a user who has a second factor: its code, or a recovery code.';
  return IsText({ max: 40, optional: true, description });
}

export class BeginSingleSignOnDto {
  @IsOneOf(COUNTRIES)
  administration!: Country;

  @IsFlag({ optional: true, description: 'Ask for a second factor even if none is required.' })
  secondFactor?: boolean;
}

export class LinkByInvitationDto extends LinkSecretDto {
  @IsCodeIfAny()
  code?: string;
}

export class LinkOwnAccountDto {
  @IsPassword()
  currentPassword!: string;

  @IsCodeIfAny()
  code?: string;
}

export class ProviderReturnDto {
  @IsOneOf(COUNTRIES, { description: 'The side whose return page the browser has reached.' })
  administration!: Country;

  @IsText({ max: 8000, description: 'The query of that page’s address.' })
  query!: string;
}

export class ToProviderDto {
  @AText({ description: 'Where the browser must go next.' })
  url!: string;
}

export class SignedOutDto {
  @AText({ nullable: true, description: 'Where the browser must go to sign out at the provider.' })
  url!: string | null;
}
