import { Follows } from '../../validation/decorators';
import { text } from '../../validation/text-rule';

const MAX_LENGTH = 256;

/** Unlike other text it is not cleaned, since any of its characters may be meant. */
function IsSecret(min: number): PropertyDecorator {
  return Follows({ ...text({ min, max: MAX_LENGTH }), read: undefined });
}

/** A password that is being checked. */
export function IsPassword(): PropertyDecorator {
  return IsSecret(0);
}

/** A password that is being chosen: any characters, and no rule of composition. */
export function IsNewPassword(): PropertyDecorator {
  return IsSecret(12);
}

export class ConfirmPasswordDto {
  @IsPassword()
  currentPassword!: string;
}

export class ChangePasswordDto extends ConfirmPasswordDto {
  @IsNewPassword()
  password!: string;
}
