import { Body, Controller, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow } from '../../http/access';
import { Keyed, type KeyedCall } from '../../idempotency/call';
import { AgreementActInputDto } from '../acts/act.dto';
import { AgreementWriter } from '../acts/agreement-writer';
import { decideRevision } from './decide-revision';
import { describeRevision } from './describe-revision';
import { proposeRevision } from './propose-revision';
import { ProposeRevisionDto, type RevisionDecision, RevisionDto } from './revision.dto';

@ApiTags('Agreement')
@Allow('admin')
@Controller('agreement/revisions')
export class RevisionsController {
  constructor(private readonly writer: AgreementWriter) {}

  @Post()
  @ApiOperation({ summary: 'Propose new terms from a date (section 7)' })
  @ApiCreatedResponse({ type: RevisionDto })
  propose(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: ProposeRevisionDto,
  ): Promise<RevisionDto> {
    return this.writer.act(
      caller,
      call,
      body,
      (tx, acting) => proposeRevision(tx, acting, body),
      describeRevision,
    );
  }

  @Post(':id/accept')
  @HttpCode(200)
  @ApiOperation({ summary: "Consent to the other side's proposal" })
  @ApiOkResponse({ type: RevisionDto })
  accept(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<RevisionDto> {
    return this.decide(caller, call, id, body, 'accept');
  }

  @Post(':id/decline')
  @HttpCode(200)
  @ApiOperation({ summary: "Decline the other side's proposal" })
  @ApiOkResponse({ type: RevisionDto })
  decline(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<RevisionDto> {
    return this.decide(caller, call, id, body, 'decline');
  }

  @Post(':id/retract')
  @HttpCode(200)
  @ApiOperation({ summary: "Retract one's own proposal" })
  @ApiOkResponse({ type: RevisionDto })
  retract(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<RevisionDto> {
    return this.decide(caller, call, id, body, 'retract');
  }

  private decide(
    caller: Caller,
    call: KeyedCall | null,
    id: string,
    body: AgreementActInputDto,
    decision: RevisionDecision,
  ): Promise<RevisionDto> {
    return this.writer.act(
      caller,
      call,
      body,
      (tx, acting) => decideRevision(tx, acting, id, decision),
      describeRevision,
    );
  }
}
