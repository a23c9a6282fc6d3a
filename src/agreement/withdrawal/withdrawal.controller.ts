import { Body, Controller, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow } from '../../http/access';
import { Keyed, type KeyedCall } from '../../idempotency/call';
import { AgreementActInputDto } from '../acts/act.dto';
import { AgreementWriter } from '../acts/agreement-writer';
import { describeNotice } from './describe-notice';
import { giveNotice, retractNotice } from './notice-acts';
import { WithdrawalNoticeDto } from './withdrawal-notice.dto';

@ApiTags('Agreement')
@Allow('admin')
@Controller('agreement/withdrawals')
export class WithdrawalController {
  constructor(private readonly writer: AgreementWriter) {}

  @Post()
  @ApiOperation({ summary: "Give six months' notice of withdrawal from the agreement (section 8)" })
  @ApiCreatedResponse({ type: WithdrawalNoticeDto })
  give(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: AgreementActInputDto,
  ): Promise<WithdrawalNoticeDto> {
    return this.writer.act(caller, call, body, giveNotice, describeNotice);
  }

  @Post(':id/retract')
  @HttpCode(200)
  @ApiOperation({ summary: 'Retract a notice before it runs out' })
  @ApiOkResponse({ type: WithdrawalNoticeDto })
  retract(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<WithdrawalNoticeDto> {
    return this.writer.act(
      caller,
      call,
      body,
      (tx, acting) => retractNotice(tx, acting, id),
      describeNotice,
    );
  }
}
