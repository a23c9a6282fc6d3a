import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Database } from '../../database/database';
import { Allow } from '../../http/access';
import { type Page, pageOf, PageQuery } from '../../http/paging';
import { Keyed, type KeyedCall } from '../../idempotency/call';
import { AgreementActInputDto } from '../acts/act.dto';
import { AgreementWriter } from '../acts/agreement-writer';
import { approveArrangement, registerArrangement, revokeArrangement } from './arrangement-acts';
import { ArrangementDto, RegisterArrangementDto } from './arrangement.dto';
import { describeArrangement } from './describe-arrangement';
import { listArrangements, readArrangement } from './read-arrangements';

@ApiTags('Arrangements')
@Controller('arrangements')
export class ArrangementsController {
  constructor(
    private readonly database: Database,
    private readonly writer: AgreementWriter,
  ) {}

  @Get()
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'List the arrangements between operators, newest first (section 6)' })
  @ApiOkResponse({ type: pageOf(ArrangementDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<Page<ArrangementDto>> {
    return listArrangements(this.database, caller, query);
  }

  @Get(':id')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Read an arrangement' })
  @ApiOkResponse({ type: ArrangementDto })
  read(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<ArrangementDto> {
    return readArrangement(this.database, caller, id);
  }

  @Post()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'Enter an arrangement in the register' })
  @ApiCreatedResponse({ type: ArrangementDto })
  register(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: RegisterArrangementDto,
  ): Promise<ArrangementDto> {
    return this.writer.act(
      caller,
      call,
      body,
      (tx, acting) => registerArrangement(tx, acting, body),
      describeArrangement,
    );
  }

  @Post(':id/approve')
  @Allow('admin', 'officer')
  @HttpCode(200)
  @ApiOperation({ summary: "Give an Administration's approval" })
  @ApiOkResponse({ type: ArrangementDto })
  approve(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<ArrangementDto> {
    return this.writer.act(
      caller,
      call,
      body,
      (tx, acting) => approveArrangement(tx, acting, id),
      describeArrangement,
    );
  }

  @Post(':id/revoke')
  @Allow('admin', 'officer')
  @HttpCode(200)
  @ApiOperation({ summary: 'Refuse an arrangement, or end it early' })
  @ApiOkResponse({ type: ArrangementDto })
  revoke(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: AgreementActInputDto,
  ): Promise<ArrangementDto> {
    return this.writer.act(
      caller,
      call,
      body,
      (tx, acting) => revokeArrangement(tx, acting, id),
      describeArrangement,
    );
  }
}
