import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type ActCall, Calling, Decision } from '../acts/act-route';
import { AgreementActInputDto } from '../acts/act.dto';
import { WithdrawalNoticeDto } from './withdrawal-notice.dto';
import { WithdrawalService } from './withdrawal.service';

@ApiTags('Agreement')
@Allow('admin')
@Controller('agreement/withdrawals')
export class WithdrawalController {
  constructor(private readonly withdrawal: WithdrawalService) {}

  @Post()
  @ApiOperation({ summary: "Give six months' notice of withdrawal from the agreement (section 8)" })
  @ApiCreatedResponse({ type: WithdrawalNoticeDto })
  give(@Calling() call: ActCall, @Body() body: AgreementActInputDto): Promise<WithdrawalNoticeDto> {
    return this.withdrawal.give(call, body);
  }

  @Decision('retract', 'Retract a notice before it runs out', WithdrawalNoticeDto)
  retract(
    @Calling() call: ActCall,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<WithdrawalNoticeDto> {
    return this.withdrawal.retract(call, id, body);
  }
}
