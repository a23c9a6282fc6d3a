import { AFlag, AnId, AnInstant, AText } from '../../../platform/http/properties';
import { IsId, IsText } from '../../../platform/validation/decorators';
import { IsPassword } from '../passwords/password.dto';

export class SignInDto {
  @IsText({ max: 254 })
  email!: string;

  @IsPassword()
  password!: string;

  @IsText({
    max: 40,
    optional: true,
    description:
      'From the authenticator, or a recovery code. Asked for by `second-factor-required`.',
  })
  code?: string;
}

export class SignedInDto {
  @AFlag({ description: 'The session can do nothing else until a second factor is set up.' })
  mustSetUpSecondFactor!: boolean;
}

export class DemoEntryDto {
  @IsId()
  userId!: string;
}

export class SessionDto {
  @AnId()
  id!: string;

  @AFlag({ description: 'Whether this call was made in it.' })
  current!: boolean;

  @AText({ nullable: true, description: 'The address that signed in.' })
  address!: string | null;

  @AnInstant()
  createdAt!: Date;

  @AnInstant()
  lastSeenAt!: Date;
}
