import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf, PageQuery } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { type ActCall, Calling, Decision } from '../acts/act-route';
import { AgreementActInputDto } from '../acts/act.dto';
import { ArrangementDto, RegisterArrangementDto } from './arrangement.dto';
import { ArrangementsService } from './arrangements.service';

@ApiTags('Arrangements')
@Controller('arrangements')
export class ArrangementsController {
  constructor(private readonly arrangements: ArrangementsService) {}

  @Get()
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'List the arrangements between operators, newest first (section 6)' })
  @ApiOkResponse({ type: pageOf(ArrangementDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<Page<ArrangementDto>> {
    return this.arrangements.list(caller, query);
  }

  @Get(':id')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Read an arrangement' })
  @ApiOkResponse({ type: ArrangementDto })
  read(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<ArrangementDto> {
    return this.arrangements.read(caller, id);
  }

  @Post()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'Enter an arrangement in the register' })
  @ApiCreatedResponse({ type: ArrangementDto })
  register(
    @Calling() call: ActCall,
    @Body() body: RegisterArrangementDto,
  ): Promise<ArrangementDto> {
    return this.arrangements.register(call, body);
  }

  @Decision('approve', "Give an Administration's approval", ArrangementDto)
  @Allow('admin', 'officer')
  approve(
    @Calling() call: ActCall,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<ArrangementDto> {
    return this.arrangements.approve(call, id, body);
  }

  @Decision('revoke', 'Refuse an arrangement, or end it early', ArrangementDto)
  @Allow('admin', 'officer')
  revoke(
    @Calling() call: ActCall,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<ArrangementDto> {
    return this.arrangements.revoke(call, id, body);
  }
}
