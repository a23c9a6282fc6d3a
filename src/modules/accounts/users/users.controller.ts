import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow } from '../../../platform/http/access';
import { decodeCursor, type Page, pageOf, PageQuery, toPage } from '../../../platform/http/paging';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { addUser } from './add-user';
import { changeUser } from './change-user';
import { issuePasswordLink } from './password-links';
import { readUser, readUsers } from './read-users';
import { ChangeUserDto, NewUserDto } from './user-input.dto';
import { InvitedUserDto, UserDto } from './user.dto';

@ApiTags('Users')
@Allow('admin')
@Controller('users')
export class UsersController {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  @Get()
  @ApiOperation({ summary: 'The users of your side, by e-mail address' })
  @ApiOkResponse({ type: pageOf(UserDto) })
  async list(
    @CurrentCaller() { administration }: Caller,
    @Query() { limit, cursor }: PageQuery,
  ): Promise<Page<UserDto>> {
    const [after] = cursor ? decodeCursor(cursor, 'text') : [''];
    const users = await readUsers(this.database, administration, after, limit + 1);
    return toPage(
      users,
      limit,
      ({ email }) => [email],
      (user) => user,
    );
  }

  @Post()
  @ApiOperation({ summary: 'Invite a user to your side' })
  @ApiCreatedResponse({ type: InvitedUserDto })
  invite(
    @CurrentCaller() { administration }: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() user: NewUserDto,
  ): Promise<InvitedUserDto> {
    return this.database.transaction(async (tx) => {
      const { userId } = await addUser(tx, origin, { ...user, administration });
      const invitation = await issuePasswordLink(tx, origin, this.settings.publicUrl, userId);
      return { ...(await readUser(tx, administration, userId)), invitation };
    });
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change, deactivate or reactivate a user of your side' })
  @ApiOkResponse({ type: UserDto })
  change(
    @CurrentCaller() { administration }: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
    @Body() change: ChangeUserDto,
  ): Promise<UserDto> {
    return this.database.transaction((tx) => changeUser(tx, origin, administration, id, change));
  }
}
