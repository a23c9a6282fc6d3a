import { Body, Controller, HttpCode, Put, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Database } from '../../../platform/database/database';
import { Allow, ROLES } from '../../../platform/http/access';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, CurrentSessionId } from '../current-caller';
import type { Origin } from '../log/origin';
import { hashNewPassword } from '../passwords/password-policy';
import { ChangePasswordDto } from '../passwords/password.dto';
import { SessionCookie } from '../sessions/session-cookie';
import { openSession } from '../sessions/sessions';
import { setPassword } from '../users/set-password';
import { PasswordConfirmation } from './password-confirmation';

@ApiTags('Your account')
@Controller('me/password')
export class PasswordController {
  constructor(
    private readonly database: Database,
    private readonly confirmation: PasswordConfirmation,
    private readonly cookie: SessionCookie,
  ) {}

  @Put()
  @Allow(...ROLES)
  @HttpCode(204)
  @ApiOperation({
    summary: 'Change your password',
    description: 'Every session ends. The browser that asked is given a new one.',
  })
  async change(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentSessionId() sessionId: string | undefined,
    @Body() { currentPassword, password }: ChangePasswordDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.confirmation.check(caller, currentPassword);
    const hash = await hashNewPassword(password, caller);
    const secret = await this.database.transaction(async (tx) => {
      await setPassword(tx, origin, caller, hash);
      return sessionId && openSession(tx, caller.userId, origin.address);
    });
    if (secret) this.cookie.set(reply, secret);
  }
}
