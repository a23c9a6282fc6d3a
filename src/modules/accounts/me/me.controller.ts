import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow, ROLES } from '../../../platform/http/access';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { changeUser } from '../users/change-user';
import { readMe } from '../users/read-users';
import { ChangeProfileDto } from '../users/user-input.dto';
import { MeDto } from '../users/user.dto';

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me')
export class MeController {
  constructor(private readonly database: Database) {}

  @Get()
  @ApiOperation({ summary: 'Who you are' })
  @ApiOkResponse({ type: MeDto })
  read(@CurrentCaller() caller: Caller): Promise<MeDto> {
    return readMe(this.database, caller.userId);
  }

  @Patch()
  @ApiOperation({ summary: 'Change your name or language' })
  @ApiOkResponse({ type: MeDto })
  change(
    @CurrentCaller() { administration, userId }: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() change: ChangeProfileDto,
  ): Promise<MeDto> {
    return this.database.transaction(async (tx) => {
      await changeUser(tx, origin, administration, userId, change);
      return readMe(tx, userId);
    });
  }
}
