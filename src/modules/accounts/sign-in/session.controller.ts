import { Body, Controller, Delete, HttpCode, Post, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Database } from '../../../platform/database/database';
import { Public } from '../../../platform/http/access';
import { CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { BrowserSessions } from './browser-sessions';
import { signIn } from './sign-in';
import { SignedInDto, SignInDto } from './sign-in.dto';

// Another site can send neither a JSON body nor a DELETE, so these need no header against forgery.
@ApiTags('Signing in')
@Public()
@Controller('session')
export class SessionController {
  constructor(
    private readonly database: Database,
    private readonly sessions: BrowserSessions,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Sign in', description: 'For browsers. Scripts use an API token.' })
  @ApiCreatedResponse({ type: SignedInDto })
  async open(
    @CurrentOrigin() origin: Origin,
    @Body() sent: SignInDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    return this.sessions.hand(reply, await signIn(this.database, origin, sent));
  }

  @Delete()
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign out' })
  end(
    @CurrentOrigin() origin: Origin,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    return this.sessions.end(reply, origin);
  }
}
