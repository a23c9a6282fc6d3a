import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Public } from '../../../platform/http/access';
import { CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { AccountLinkDto, FirstAdminDto, LinkPasswordDto, LinkSecretDto } from './link.dto';
import { LinksService } from './links.service';

// All are POSTs, so that the secret travels in the body and stays out of logs.
@ApiTags('Signing in')
@Public()
@Controller('account-links')
export class LinksController {
  constructor(private readonly links: LinksService) {}

  @Post('inspection')
  @HttpCode(200)
  @ApiOperation({ summary: 'What a link is for, without using it up' })
  @ApiOkResponse({ type: AccountLinkDto })
  inspect(@Body() { secret }: LinkSecretDto): Promise<AccountLinkDto> {
    return this.links.inspect(secret);
  }

  @Post('password')
  @HttpCode(204)
  @ApiOperation({ summary: 'Choose a password, with an invitation or a reset link' })
  password(@CurrentOrigin() origin: Origin, @Body() sent: LinkPasswordDto): Promise<void> {
    return this.links.choosePassword(origin, sent);
  }

  @Post('first-admin')
  @HttpCode(204)
  @ApiOperation({ summary: 'Create the first admin of a side, with the link printed at start-up' })
  firstAdmin(@CurrentOrigin() origin: Origin, @Body() sent: FirstAdminDto): Promise<void> {
    return this.links.createFirstAdmin(origin, sent);
  }
}
