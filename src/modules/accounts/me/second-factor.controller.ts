import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow, ROLES } from '../../../platform/http/access';
import { BeforeSecondFactor } from '../access/before-second-factor';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, CurrentSessionId } from '../current-caller';
import type { Origin } from '../log/origin';
import { ConfirmPasswordDto } from '../passwords/password.dto';
import {
  beginSecondFactor,
  confirmSecondFactor,
  removeSecondFactor,
  renewRecoveryCodes,
} from '../second-factor/second-factor';
import {
  RecoveryCodesDto,
  SecondFactorCodeDto,
  SecondFactorSecretDto,
} from '../second-factor/second-factor.dto';
import { endSessionsOf } from '../sessions/sessions';
import { PasswordConfirmation } from './password-confirmation';

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me/second-factor')
export class SecondFactorController {
  constructor(
    private readonly database: Database,
    private readonly confirmation: PasswordConfirmation,
  ) {}

  @Post()
  @BeforeSecondFactor()
  @ApiOperation({ summary: 'Begin to set up a second factor (TOTP)' })
  @ApiCreatedResponse({ type: SecondFactorSecretDto })
  async begin(
    @CurrentCaller() caller: Caller,
    @Body() { currentPassword }: ConfirmPasswordDto,
  ): Promise<SecondFactorSecretDto> {
    await this.confirmation.check(caller, currentPassword);
    return beginSecondFactor(this.database, caller);
  }

  @Post('confirmation')
  @BeforeSecondFactor()
  @ApiOperation({ summary: 'Turn the second factor on with its first code' })
  @ApiCreatedResponse({ type: RecoveryCodesDto })
  confirm(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentSessionId() sessionId: string | undefined,
    @Body() { code }: SecondFactorCodeDto,
  ): Promise<RecoveryCodesDto> {
    return this.database.transaction(async (tx) => {
      const recoveryCodes = await confirmSecondFactor(tx, origin, caller, code);
      // The other sessions were opened with the password alone.
      await endSessionsOf(tx, caller.userId, sessionId);
      return { recoveryCodes };
    });
  }

  @Post('recovery-codes')
  @ApiOperation({ summary: 'Replace your recovery codes' })
  @ApiCreatedResponse({ type: RecoveryCodesDto })
  async renew(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() { currentPassword }: ConfirmPasswordDto,
  ): Promise<RecoveryCodesDto> {
    await this.confirmation.check(caller, currentPassword);
    return this.database.transaction(async (tx) => ({
      recoveryCodes: await renewRecoveryCodes(tx, origin, caller),
    }));
  }

  @Post('removal')
  @HttpCode(204)
  @ApiOperation({
    summary: 'Remove your second factor',
    description: 'If your Administration requires one, you must then set up another.',
  })
  async remove(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() { currentPassword }: ConfirmPasswordDto,
  ): Promise<void> {
    await this.confirmation.check(caller, currentPassword);
    await this.database.transaction((tx) => removeSecondFactor(tx, origin, caller));
  }
}
