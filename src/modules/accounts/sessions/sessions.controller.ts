import { Body, Controller, Delete, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, Public, ROLES } from '../../../platform/http/access';
import { OnlyIn } from '../../../platform/http/only-in';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, CurrentSessionId } from '../current-caller';
import type { Origin } from '../log/origin';
import { UserDto } from '../user.dto';
import { UsersService } from '../users/users.service';
import { SessionCookie } from '../session-cookie';
import { DemoEntryDto, SessionDto, SignedInDto, SignInDto } from './session.dto';
import { SessionsService } from './sessions.service';

// Another site can send neither a JSON body nor a DELETE, so these need no header against forgery.
@ApiTags('Signing in')
@Public()
@Controller('session')
export class SessionController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly cookie: SessionCookie,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Sign in', description: 'For browsers. Scripts use an API token.' })
  @ApiCreatedResponse({ type: SignedInDto })
  async open(
    @CurrentOrigin() origin: Origin,
    @Body() sent: SignInDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    const former = this.cookie.read(reply.request);
    const { secret, ...answer } = await this.sessions.signIn(origin, sent, former);
    this.cookie.set(reply, secret);
    return answer;
  }

  @Delete()
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign out' })
  async end(
    @CurrentOrigin() origin: Origin,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.sessions.signOut(origin, this.cookie.read(reply.request));
    this.cookie.clear(reply);
  }
}

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me/sessions')
export class SessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Get()
  @ApiOperation({ summary: 'Where you are signed in' })
  @ApiOkResponse({ type: pageOf(SessionDto) })
  list(
    @CurrentCaller() { userId }: Caller,
    @CurrentSessionId() sessionId: string | undefined,
  ): Promise<Page<SessionDto>> {
    return this.sessions.list(userId, sessionId);
  }

  @Delete()
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign out everywhere else' })
  endOthers(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentSessionId() sessionId: string | undefined,
  ): Promise<void> {
    return this.sessions.endAll(origin, caller, sessionId);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'End one of your sessions' })
  endOne(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.sessions.endOne(origin, caller, id);
  }
}

@ApiTags('Users')
@Allow('admin')
@Controller('sessions')
export class SideSessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Delete()
  @HttpCode(204)
  @ApiOperation({
    summary: 'Sign out every user of your side',
    description: 'The session that asks stays open.',
  })
  endAll(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentSessionId() sessionId: string | undefined,
  ): Promise<void> {
    return this.sessions.endAllOfSide(origin, admin, sessionId);
  }
}

@ApiTags('Signing in')
@Public()
@OnlyIn('demo')
@Controller('demo')
export class DemoController {
  constructor(
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly cookie: SessionCookie,
  ) {}

  @Get('users')
  @ApiOperation({ summary: 'The accounts of the demo', description: '404 outside the demo.' })
  @ApiOkResponse({ type: pageOf(UserDto) })
  list(): Promise<Page<UserDto>> {
    return this.users.listForDemo();
  }

  @Post('session')
  @ApiOperation({ summary: 'Enter the demo as a user', description: '404 outside the demo.' })
  @ApiCreatedResponse({ type: SignedInDto })
  async enter(
    @CurrentOrigin() origin: Origin,
    @Body() { userId }: DemoEntryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    const former = this.cookie.read(reply.request);
    const { secret, ...answer } = await this.sessions.enterDemo(origin, userId, former);
    this.cookie.set(reply, secret);
    return answer;
  }
}
