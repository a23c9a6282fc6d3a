import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, ROLES } from '../../../platform/http/access';
import { BeforeSecondFactor } from '../access.guard';
import type { Caller } from '../caller';
import {
  CurrentCaller,
  CurrentOrigin,
  CurrentSessionId,
  CurrentTokenCreation,
} from '../current-caller';
import type { Origin } from '../log/origin';
import { ConfirmPasswordDto } from '../passwords/password.dto';
import {
  ChangeSecondFactorDto,
  RecoveryCodesDto,
  SecondFactorCodeDto,
  SecondFactorSecretDto,
} from './second-factor.dto';
import { SecondFactorService } from './second-factor.service';

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me/second-factor')
export class SecondFactorController {
  constructor(private readonly secondFactors: SecondFactorService) {}

  @Post()
  @BeforeSecondFactor()
  @ApiOperation({ summary: 'Begin to set up a second factor (TOTP)' })
  @ApiCreatedResponse({ type: SecondFactorSecretDto })
  begin(
    @CurrentCaller() caller: Caller,
    @Body() { currentPassword }: ConfirmPasswordDto,
  ): Promise<SecondFactorSecretDto> {
    return this.secondFactors.begin(caller, currentPassword);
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
    return this.secondFactors.confirm(origin, caller, code, sessionId);
  }

  @Post('recovery-codes')
  @ApiOperation({ summary: 'Replace your recovery codes' })
  @ApiCreatedResponse({ type: RecoveryCodesDto })
  renew(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentTokenCreation() tokenCreatedAt: Date | undefined,
    @Body() sent: ChangeSecondFactorDto,
  ): Promise<RecoveryCodesDto> {
    return this.secondFactors.renewRecoveryCodes(origin, caller, { ...sent, tokenCreatedAt });
  }

  @Post('removal')
  @HttpCode(204)
  @ApiOperation({
    summary: 'Remove your second factor',
    description: 'If your Administration requires one, you must then set up another.',
  })
  remove(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentTokenCreation() tokenCreatedAt: Date | undefined,
    @Body() sent: ChangeSecondFactorDto,
  ): Promise<void> {
    return this.secondFactors.removeOwn(origin, caller, { ...sent, tokenCreatedAt });
  }
}
