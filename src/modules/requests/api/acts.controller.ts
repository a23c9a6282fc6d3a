import {
  applyDecorators,
  Body,
  Controller,
  HttpCode,
  Param,
  Post,
  type Type,
} from '@nestjs/common';
import {
  ApiBody,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiOperation,
  ApiParam,
  ApiTags,
} from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { ValidationPipe } from '../../../platform/http/validation.pipe';
import { RequestDto } from '../views/request.dto';
import {
  CorrectionDto,
  type FormalitiesDto,
  LodgeDto,
  RecordDispatchDto,
  StrikeOutDto,
} from './act-bodies.dto';
import type { ActRoute } from './act-routes';
import { ActsService } from './acts.service';
import { Acting, type ActingViewer } from './call';

function Act(path: string, summary: string, operation: string): MethodDecorator {
  const parameters = ['id', ...(path.match(/(?<=:)\w+/g) ?? [])];
  return applyDecorators(
    Post(`:id/${path}`),
    HttpCode(200),
    ApiOperation({ summary, operationId: `ActsController_${operation}` }),
    ...parameters.map((name) => ApiParam({ name, type: String })),
    ApiOkResponse({ type: RequestDto, description: 'The request as it now stands.' }),
  );
}

/** The lodging, and the acts on the history. Those on the request come from `actController`. */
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

  @Act('events/:sequence/dispatch', "Record that an act's letter has left", 'dispatch')
  dispatch(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('sequence') sequence: string,
    @Body() body: RecordDispatchDto,
  ): Promise<RequestDto> {
    return this.acts.dispatch(by, id, Number(sequence), body);
  }

  @Act('events/:sequence/strike-out', 'Strike out a mistyped record', 'strikeOut')
  strikeOut(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('sequence') sequence: string,
    @Body() body: StrikeOutDto,
  ): Promise<RequestDto> {
    return this.acts.strikeOut(by, id, Number(sequence), body);
  }

  @Act('events/:sequence/correction', 'Strike out a record and enter the right one', 'correct')
  correct(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Param('sequence') sequence: string,
    @Body() body: CorrectionDto,
  ): Promise<RequestDto> {
    return this.acts.correct(by, id, Number(sequence), body);
  }
}

/** The controller of one row of `ACT_ROUTES`. */
export function actController(route: ActRoute): Type {
  @ApiTags('Acts')
  @Allow('admin', 'officer')
  @Controller('requests')
  class ActController {
    constructor(private readonly acts: ActsService) {}

    @Act(route.path, route.summary, route.operation)
    @ApiBody({ type: route.body })
    perform(
      @Acting() by: ActingViewer,
      @Param() { id, ...subject }: { id: string },
      @Body(new ValidationPipe(route.body)) body: Readonly<FormalitiesDto>,
    ): Promise<RequestDto> {
      return this.acts.perform(by, id, route.act(body, Object.values(subject).join()), body);
    }
  }
  return ActController;
}
