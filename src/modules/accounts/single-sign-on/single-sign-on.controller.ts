import { Body, Controller, Delete, HttpCode, Post, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, Public } from '../../../platform/http/access';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { SessionCookie } from '../session-cookie';
import { PendingCookie } from './pending-cookie';
import {
  BeginSingleSignOnDto,
  LinkByInvitationDto,
  LinkOwnAccountDto,
  ProviderReturnDto,
  SignedOutDto,
  ToProviderDto,
} from './single-sign-on.dto';
import { type Departure, SingleSignOnService } from './single-sign-on.service';

// Another site can send neither a JSON body nor a DELETE, so these need no header against forgery.
@ApiTags('Signing in')
@Controller()
export class SingleSignOnController {
  constructor(
    private readonly signOn: SingleSignOnService,
    private readonly session: SessionCookie,
    private readonly pending: PendingCookie,
  ) {}

  @Post('single-sign-on')
  @Public()
  @ApiOperation({ summary: 'Begin to sign in at an Administration’s provider' })
  @ApiCreatedResponse({ type: ToProviderDto })
  async begin(
    @Body() sent: BeginSingleSignOnDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ToProviderDto> {
    return this.send(reply, await this.signOn.begin(sent));
  }

  @Post('account-links/provider-account')
  @Public()
  @ApiOperation({ summary: 'Begin to link an account at the provider, with an invitation' })
  @ApiCreatedResponse({ type: ToProviderDto })
  async linkInvited(
    @Body() sent: LinkByInvitationDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ToProviderDto> {
    return this.send(reply, await this.signOn.beginWithLink(sent));
  }

  @Post('me/provider-account')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'Begin to link your account at the provider' })
  @ApiCreatedResponse({ type: ToProviderDto })
  async linkOwn(
    @CurrentCaller() caller: Caller,
    @Body() sent: LinkOwnAccountDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ToProviderDto> {
    return this.send(reply, await this.signOn.beginSignedIn(caller, sent));
  }

  @Post('single-sign-on/return')
  @Public()
  @HttpCode(204)
  @ApiOperation({ summary: 'Finish signing in, on the way back from the provider' })
  async finish(
    @CurrentOrigin() origin: Origin,
    @Body() sent: ProviderReturnDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    const { request } = reply;
    const cookies = { pending: this.pending.read(request), session: this.session.read(request) };
    this.session.set(reply, await this.signOn.finish(origin, sent, cookies));
  }

  @Delete('single-sign-on')
  @Public()
  @ApiOperation({ summary: 'Sign out, and learn how to do so at the provider too' })
  @ApiOkResponse({ type: SignedOutDto })
  async signOut(
    @CurrentOrigin() origin: Origin,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedOutDto> {
    const url = await this.signOn.signOut(origin, this.session.read(reply.request));
    this.session.clear(reply);
    return { url };
  }

  private send(reply: FastifyReply, { secret, url }: Departure): ToProviderDto {
    this.pending.set(reply, secret);
    return { url };
  }
}
