import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, ROLES } from '../../../platform/http/access';
import { type Page, pageOf, PageQuery } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { CredentialsService } from './credentials.service';
import {
  ChangeProfileDto,
  ChangeUserDto,
  InvitedUserDto,
  MeDto,
  NewUserDto,
  PasswordLinkDto,
  UserDto,
} from '../user.dto';
import { UsersService } from '../users/users.service';

@ApiTags('Users')
@Allow('admin')
@Controller('users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @ApiOperation({ summary: 'The users of your side, by e-mail address' })
  @ApiOkResponse({ type: pageOf(UserDto) })
  list(@CurrentCaller() admin: Caller, @Query() query: PageQuery): Promise<Page<UserDto>> {
    return this.users.list(admin.administration, query);
  }

  @Post()
  @ApiOperation({ summary: 'Invite a user to your side' })
  @ApiCreatedResponse({ type: InvitedUserDto })
  invite(
    @CurrentCaller() { administration }: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() user: NewUserDto,
  ): Promise<InvitedUserDto> {
    return this.users.invite(origin, { ...user, administration });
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
    return this.users.change(origin, administration, id, change);
  }
}

@ApiTags('Users')
@Allow('admin')
@Controller('users/:id')
export class CredentialsController {
  constructor(private readonly credentials: CredentialsService) {}

  @Post('link')
  @ApiOperation({ summary: 'Issue a new invitation, or a link to reset the password' })
  @ApiCreatedResponse({ type: PasswordLinkDto })
  link(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<PasswordLinkDto> {
    return this.credentials.issueLink(admin, origin, id);
  }

  @Delete('second-factor')
  @HttpCode(204)
  @ApiOperation({ summary: "Remove a user's second factor" })
  secondFactor(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.credentials.removeSecondFactor(admin, origin, id);
  }

  @Delete('provider-account')
  @HttpCode(204)
  @ApiOperation({ summary: "Unlink a user's account at the provider, and sign the user out" })
  providerAccount(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.credentials.unlink(admin, origin, id);
  }

  @Delete('sessions')
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign a user out everywhere' })
  sessions(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.credentials.endSessions(admin, origin, id);
  }

  @Delete('tokens')
  @HttpCode(204)
  @ApiOperation({ summary: "Revoke all of a user's API tokens" })
  tokens(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.credentials.revokeTokens(admin, origin, id);
  }
}

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me')
export class MeController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @ApiOperation({ summary: 'Who you are' })
  @ApiOkResponse({ type: MeDto })
  read(@CurrentCaller() caller: Caller): Promise<MeDto> {
    return this.users.readOwn(caller);
  }

  @Patch()
  @ApiOperation({ summary: 'Change your name or language' })
  @ApiOkResponse({ type: MeDto })
  change(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() change: ChangeProfileDto,
  ): Promise<MeDto> {
    return this.users.changeOwn(caller, origin, change);
  }
}
