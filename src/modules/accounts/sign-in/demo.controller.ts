import { Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Database } from '../../../platform/database/database';
import { Public } from '../../../platform/http/access';
import { OnlyIn } from '../../../platform/http/only-in';
import { type Page, pageOf } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { readUsers } from '../users/read-users';
import { UserDto } from '../users/user.dto';
import { User } from '../users/user.entity';
import { BrowserSessions } from './browser-sessions';
import { admit } from './sign-in';
import { DemoEntryDto, SignedInDto } from './sign-in.dto';

const USERS_A_SIDE = 20;

@ApiTags('Signing in')
@Public()
@OnlyIn('demo')
@Controller('demo')
export class DemoController {
  constructor(
    private readonly database: Database,
    private readonly sessions: BrowserSessions,
  ) {}

  @Get('users')
  @ApiOperation({ summary: 'The accounts of the demo', description: '404 outside the demo.' })
  @ApiOkResponse({ type: pageOf(UserDto) })
  async list(): Promise<Page<UserDto>> {
    const sides = COUNTRIES.map((side) => readUsers(this.database, side, '', USERS_A_SIDE));
    const users = (await Promise.all(sides)).flat();
    return { items: users.filter(({ active }) => active), nextCursor: null };
  }

  @Post('session')
  @ApiOperation({ summary: 'Enter the demo as a user', description: '404 outside the demo.' })
  @ApiCreatedResponse({ type: SignedInDto })
  async enter(
    @CurrentOrigin() origin: Origin,
    @Body() { userId }: DemoEntryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    const user = await this.database.manager.findOneBy(User, { id: userId, active: true });
    if (!user) throw notFound('user');
    return this.sessions.hand(reply, await admit(this.database, origin, user, 'demo'));
  }
}
