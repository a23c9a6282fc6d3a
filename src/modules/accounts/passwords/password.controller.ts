import { Body, Controller, HttpCode, Put, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, ROLES } from '../../../platform/http/access';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, CurrentSessionId } from '../current-caller';
import type { Origin } from '../log/origin';
import { SessionCookie } from '../session-cookie';
import { ChangePasswordDto } from './password.dto';
import { PasswordsService } from './passwords.service';

@ApiTags('Your account')
@Controller('me/password')
export class PasswordController {
  constructor(
    private readonly passwords: PasswordsService,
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
    @Body() sent: ChangePasswordDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    const secret = await this.passwords.change(caller, origin, sent, sessionId);
    if (secret) this.cookie.set(reply, secret);
  }
}
