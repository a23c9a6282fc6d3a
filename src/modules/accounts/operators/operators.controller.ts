import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, ROLES } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import {
  AddedOperatorsDto,
  NewOperatorDto,
  NewOperatorsDto,
  OperatorDto,
  OperatorNameDto,
  OperatorQuery,
} from './operator.dto';
import { OperatorsService } from './operators.service';

@ApiTags('Operators')
@Controller('operators')
export class OperatorsController {
  constructor(private readonly operators: OperatorsService) {}

  @Get()
  @Allow(...ROLES)
  @ApiOperation({ summary: 'Operators by name', description: 'An operator sees itself only.' })
  @ApiOkResponse({ type: pageOf(OperatorDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: OperatorQuery): Promise<Page<OperatorDto>> {
    return this.operators.list(caller, query);
  }

  @Post()
  @Allow('admin', 'officer')
  @ApiOperation({
    summary: 'Add an operator',
    description: 'For your own side, by an admin. For a side by correspondence, by any officer.',
  })
  @ApiCreatedResponse({ type: OperatorDto })
  add(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() operator: NewOperatorDto,
  ): Promise<OperatorDto> {
    return this.operators.add(caller, origin, operator);
  }

  @Post('bulk')
  @Allow('admin', 'officer')
  @ApiOperation({
    summary: 'Add several operators, all or none',
    description: 'By those who may add one. A name that is already known is passed over.',
  })
  @ApiCreatedResponse({ type: AddedOperatorsDto })
  addAll(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Body() operators: NewOperatorsDto,
  ): Promise<AddedOperatorsDto> {
    return this.operators.addAll(caller, origin, operators);
  }

  @Patch(':id')
  @Allow('admin')
  @ApiOperation({ summary: 'Rename an operator of your side' })
  @ApiOkResponse({ type: OperatorDto })
  rename(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
    @Body() { name }: OperatorNameDto,
  ): Promise<OperatorDto> {
    return this.operators.rename(caller, origin, id, name);
  }
}
