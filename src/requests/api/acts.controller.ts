import { randomUUID } from 'node:crypto';
import { applyDecorators, Body, Controller, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../http/access';
import { RequestDto } from '../views/request.dto';
import {
  FormalitiesDto,
  LodgeDto,
  ProposeExtensionDto,
  ReasonDto,
  RespondDto,
  ServiceEntryDto,
  StrikeOutDto,
  TextDto,
} from './act-bodies.dto';
import { proposalOf, REMINDER, responseOf } from './acts-of-bodies';
import { ActsService } from './acts.service';
import { Acting, type ActingViewer } from './call';

function Act(path: string, summary: string): MethodDecorator {
  return applyDecorators(
    Post(`:id/${path}`),
    HttpCode(200),
    ApiOperation({ summary }),
    ApiOkResponse({ type: RequestDto, description: 'The request as it now stands.' }),
  );
}

@ApiTags('Acts')
@Allow('admin', 'officer')
@Controller('requests')
export class ActsController {
  constructor(private readonly acts: ActsService) {}

  @Post()
  @ApiOperation({ summary: 'Lodge a request' })
  @ApiCreatedResponse({ type: RequestDto })
  lodge(@Acting() by: ActingViewer, @Body() body: LodgeDto): Promise<RequestDto> {
    return this.acts.lodge(by, body);
  }

  @Act('response', 'Respond: agree, agree with conditions or refuse')
  respond(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: RespondDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, responseOf(body), body);
  }

  @Act('reminder', 'Send the reminder')
  remind(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: FormalitiesDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, REMINDER, body);
  }

  @Act('questions', 'Ask for more information')
  ask(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: TextDto,
  ): Promise<RequestDto> {
    return this.acts.perform(
      by,
      id,
      { name: 'ask-question', questionId: randomUUID(), text: body.text },
      body,
    );
  }

  @Act('questions/:questionId/answer', 'Answer a question')
  answer(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('questionId') questionId: string,
    @Body() body: TextDto,
  ): Promise<RequestDto> {
    return this.acts.perform(
      by,
      id,
      { name: 'answer-question', questionId, text: body.text },
      body,
    );
  }

  @Act('extensions', 'Propose to extend the current period')
  propose(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: ProposeExtensionDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, proposalOf(body), body);
  }

  @Act('extensions/:extensionId/accept', "Consent to the other side's proposal")
  accept(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('extensionId') extensionId: string,
    @Body() body: FormalitiesDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'accept-extension', extensionId }, body);
  }

  @Act('extensions/:extensionId/decline', "Decline the other side's proposal")
  decline(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('extensionId') extensionId: string,
    @Body() body: FormalitiesDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'decline-extension', extensionId }, body);
  }

  @Act('extensions/:extensionId/retract', "Retract one's own proposal")
  retract(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('extensionId') extensionId: string,
    @Body() body: FormalitiesDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'retract-extension', extensionId }, body);
  }

  @Act('withdrawal', 'Withdraw the request')
  withdraw(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: ReasonDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'withdraw', reason: body.reason }, body);
  }

  @Act('service-entry', 'Record the entry into service')
  enterService(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: ServiceEntryDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'record-service-entry', date: body.date }, body);
  }

  @Act('comments', 'File a comment, which operators do not see')
  comment(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: TextDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'comment', text: body.text }, body);
  }

  @Act('events/:sequence/strike-out', 'Strike out a mistyped record')
  strikeOut(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('sequence') sequence: string,
    @Body() { reason }: StrikeOutDto,
  ): Promise<RequestDto> {
    return this.acts.perform(by, id, { name: 'strike-out', sequence: Number(sequence), reason });
  }
}
