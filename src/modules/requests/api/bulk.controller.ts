import { applyDecorators, Body, Controller, HttpCode, Post, type Type } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { ValidationPipe } from '../../../platform/http/validation.pipe';
import type { ActRoute } from './act-routes';
import {
  type BulkActDto,
  bulkBodyOf,
  BulkCorrectionDto,
  BulkDispatchDto,
  BulkResultsDto,
  BulkStrikeOutDto,
} from './bulk.dto';
import { BulkService } from './bulk.service';
import { Acting, type ActingViewer } from './call';

function BulkAct(path: string, summary: string, operation: string): MethodDecorator {
  return applyDecorators(
    Post(path),
    HttpCode(200),
    ApiOperation({
      summary: `${summary}, on many requests`,
      operationId: `BulkController_${operation}`,
    }),
    ApiOkResponse({ type: BulkResultsDto }),
  );
}

/** The acts on the histories. Those on the requests come from `bulkActController`. */
@ApiTags('Acts')
@Allow('admin', 'officer')
@Controller('bulk')
export class BulkController {
  constructor(private readonly bulk: BulkService) {}

  @BulkAct('dispatch', 'Record that a letter has left', 'dispatch')
  dispatch(@Acting() by: ActingViewer, @Body() body: BulkDispatchDto): Promise<BulkResultsDto> {
    return this.bulk.dispatch(by, body);
  }

  @BulkAct('strike-out', 'Strike out a mistyped record', 'strikeOut')
  strikeOut(@Acting() by: ActingViewer, @Body() body: BulkStrikeOutDto): Promise<BulkResultsDto> {
    return this.bulk.strikeOut(by, body);
  }

  @BulkAct('correction', 'Strike out a record and enter the right one', 'correct')
  correct(@Acting() by: ActingViewer, @Body() body: BulkCorrectionDto): Promise<BulkResultsDto> {
    return this.bulk.correct(by, body);
  }
}

/** The bulk controller of one row of `ACT_ROUTES`. */
export function bulkActController(route: ActRoute): Type {
  const bulkBody = bulkBodyOf(route.body);

  @ApiTags('Acts')
  @Allow('admin', 'officer')
  @Controller('bulk')
  class BulkActController {
    constructor(private readonly bulk: BulkService) {}

    @BulkAct(route.path.replace(/:\w+\//, ''), route.summary, route.operation)
    @ApiBody({ type: bulkBody })
    perform(
      @Acting() by: ActingViewer,
      @Body(new ValidationPipe(bulkBody)) body: Readonly<BulkActDto>,
    ): Promise<BulkResultsDto> {
      return this.bulk.act(by, route, body);
    }
  }
  return BulkActController;
}
