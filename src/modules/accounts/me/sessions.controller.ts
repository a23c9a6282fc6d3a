import { Controller, Delete, Get, HttpCode } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow, ROLES } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, CurrentSessionId } from '../current-caller';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { SessionDto } from '../sessions/session.dto';
import { endSessionsOf, sessionsOf } from '../sessions/sessions';

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me/sessions')
export class SessionsController {
  constructor(private readonly database: Database) {}

  @Get()
  @ApiOperation({ summary: 'Where you are signed in' })
  @ApiOkResponse({ type: pageOf(SessionDto) })
  async list(
    @CurrentCaller() { userId }: Caller,
    @CurrentSessionId() sessionId: string | undefined,
  ): Promise<Page<SessionDto>> {
    const sessions = await sessionsOf(this.database, userId);
    const items = sessions.map(({ id, address, createdAt, lastSeenAt }) => ({
      current: id === sessionId,
      address,
      createdAt,
      lastSeenAt,
    }));
    return { items, nextCursor: null };
  }

  @Delete()
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign out everywhere else' })
  endOthers(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @CurrentSessionId() sessionId: string | undefined,
  ): Promise<void> {
    return this.database.transaction(async (tx) => {
      await endSessionsOf(tx, caller.userId, sessionId);
      await record(tx, origin, 'sessions-ended', caller);
    });
  }
}
