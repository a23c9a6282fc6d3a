import { IsText } from '../../validation/decorators';

const MAX_LENGTH = 256;

/** A password that is being checked. */
export function IsPassword(): PropertyDecorator {
  return IsText({ min: 0, max: MAX_LENGTH });
}

/** A password that is being chosen: any characters, and no rule of composition. */
export function IsNewPassword(): PropertyDecorator {
  return IsText({ min: 12, max: MAX_LENGTH });
}

export class ConfirmPasswordDto {
  @IsPassword()
  currentPassword!: string;
}

export class ChangePasswordDto extends ConfirmPasswordDto {
  @IsNewPassword()
  password!: string;
}
