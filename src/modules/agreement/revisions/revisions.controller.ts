import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type ActCall, Calling, Decision } from '../acts/act-route';
import { AgreementActInputDto } from '../acts/act.dto';
import { ProposeRevisionDto, RevisionDto } from './revision.dto';
import { RevisionsService } from './revisions.service';

@ApiTags('Agreement')
@Allow('admin')
@Controller('agreement/revisions')
export class RevisionsController {
  constructor(private readonly revisions: RevisionsService) {}

  @Post()
  @ApiOperation({ summary: 'Propose new terms from a date (section 7)' })
  @ApiCreatedResponse({ type: RevisionDto })
  propose(@Calling() call: ActCall, @Body() body: ProposeRevisionDto): Promise<RevisionDto> {
    return this.revisions.propose(call, body);
  }

  @Decision('accept', "Consent to the other side's proposal", RevisionDto)
  accept(
    @Calling() call: ActCall,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<RevisionDto> {
    return this.revisions.decide(call, id, body, 'accept');
  }

  @Decision('decline', "Decline the other side's proposal", RevisionDto)
  decline(
    @Calling() call: ActCall,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<RevisionDto> {
    return this.revisions.decide(call, id, body, 'decline');
  }

  @Decision('retract', "Retract one's own proposal", RevisionDto)
  retract(
    @Calling() call: ActCall,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<RevisionDto> {
    return this.revisions.decide(call, id, body, 'retract');
  }
}
