import { Body, Controller, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import { type Page, pageOf } from '../../platform/http/paging';
import { Keyed, type KeyedCall } from '../../platform/idempotency/call';
import type { Caller } from '../accounts/caller';
import { CurrentCaller } from '../accounts/current-caller';
import {
  DraftQuery,
  DraftSelectionDto,
  LodgeDraftsDto,
  ReturnDraftsDto,
  SubmitDraftDto,
} from './draft-input.dto';
import { DraftScreeningService } from './draft-screening.service';
import {
  DraftCountDto,
  DraftDetailDto,
  DraftDto,
  DraftScreeningsDto,
  DraftSummaryDto,
  LodgedDraftsDto,
} from './draft.dto';
import { DraftsService } from './drafts.service';

@ApiTags('Drafts')
@Controller('drafts')
export class DraftsController {
  constructor(
    private readonly drafts: DraftsService,
    private readonly screening: DraftScreeningService,
  ) {}

  @Get()
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: "List one's own drafts, or those of one's own operators, newest first" })
  @ApiOkResponse({ type: pageOf(DraftDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: DraftQuery): Promise<Page<DraftDto>> {
    return this.drafts.list(caller, query);
  }

  @Get('summary')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Count the drafts that wait, by submission' })
  @ApiOkResponse({ type: DraftSummaryDto })
  summarise(@CurrentCaller() caller: Caller): Promise<DraftSummaryDto> {
    return this.drafts.summarise(caller);
  }

  @Get(':id')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Read a draft with its history' })
  @ApiOkResponse({ type: DraftDetailDto })
  read(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<DraftDetailDto> {
    return this.drafts.read(caller, id);
  }

  @Post()
  @Allow('operator')
  @ApiOperation({ summary: "Submit a station to one's own Administration" })
  @ApiCreatedResponse({ type: DraftDetailDto })
  submit(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: SubmitDraftDto,
  ): Promise<DraftDetailDto> {
    return this.drafts.submit(caller, call, body);
  }

  @Put(':id')
  @Allow('operator')
  @ApiOperation({ summary: 'Correct a draft and submit it again' })
  @ApiOkResponse({ type: DraftDetailDto })
  correct(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: SubmitDraftDto,
  ): Promise<DraftDetailDto> {
    return this.drafts.correct(caller, call, id, body);
  }

  @Post('withdraw')
  @Allow('operator')
  @HttpCode(200)
  @ApiOperation({ summary: 'Withdraw drafts' })
  @ApiOkResponse({ type: DraftCountDto })
  withdraw(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: DraftSelectionDto,
  ): Promise<DraftCountDto> {
    return this.drafts.withdraw(caller, call, body);
  }

  @Post('screenings')
  @Allow('admin', 'officer', 'operator')
  @HttpCode(200)
  @ApiOperation({ summary: 'Screen those of some drafts that wait, and store nothing' })
  @ApiOkResponse({ type: DraftScreeningsDto })
  screen(
    @CurrentCaller() caller: Caller,
    @Body() body: DraftSelectionDto,
  ): Promise<DraftScreeningsDto> {
    return this.screening.screen(caller, body);
  }

  @Post('lodge')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'Lodge drafts, all or none; several become one batch' })
  @ApiCreatedResponse({ type: LodgedDraftsDto })
  lodge(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: LodgeDraftsDto,
  ): Promise<LodgedDraftsDto> {
    return this.drafts.lodge(caller, call, body);
  }

  @Post('return')
  @Allow('admin', 'officer')
  @HttpCode(200)
  @ApiOperation({ summary: 'Return drafts to their operator with a reason' })
  @ApiOkResponse({ type: DraftCountDto })
  sendBack(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: ReturnDraftsDto,
  ): Promise<DraftCountDto> {
    return this.drafts.sendBack(caller, call, body);
  }
}
