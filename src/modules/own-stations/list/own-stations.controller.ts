import { Controller, Delete, Get, HttpCode, Param, Post, Query, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import { RawBody } from '../../../platform/http/raw-body';
import { Keyed, type KeyedCall } from '../../../platform/idempotency/call';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { sendRows } from '../../exchange/imports/transfer/send-rows';
import { MAX_UPLOAD_BYTES, readUpload } from '../../exchange/imports/transfer/upload';
import { ListLoadingService } from './list-loading.service';
import {
  LoadDto,
  LoadQueryDto,
  OwnFilters,
  OwnPositionsDto,
  OwnSiteDto,
  OwnSitesQuery,
  OwnSummaryDto,
} from './own-stations.dto';
import { OwnStationsService } from './own-stations.service';

@ApiTags('Own stations')
@Controller('own-stations')
export class OwnStationsController {
  constructor(
    private readonly stations: OwnStationsService,
    private readonly loading: ListLoadingService,
  ) {}

  @Get()
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Describe your side’s list of its own stations' })
  @ApiOkResponse({ type: OwnSummaryDto })
  summary(@CurrentCaller() caller: Caller): Promise<OwnSummaryDto> {
    return this.stations.summary(caller);
  }

  @Get('sites')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'List your own stations, folded into sites, by name' })
  @ApiOkResponse({ type: pageOf(OwnSiteDto) })
  sites(@CurrentCaller() caller: Caller, @Query() query: OwnSitesQuery): Promise<Page<OwnSiteDto>> {
    return this.stations.sites(caller, query);
  }

  @Get('positions')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Place all your own sites, for a map' })
  @ApiOkResponse({ type: OwnPositionsDto })
  positions(
    @CurrentCaller() caller: Caller,
    @Query() filters: OwnFilters,
  ): Promise<OwnPositionsDto> {
    return this.stations.positions(caller, filters);
  }

  // `_query` describes the parameters, which `readUpload` reads together with those of a form.
  @Post('lists')
  @Allow('admin', 'officer')
  @RawBody(MAX_UPLOAD_BYTES)
  @ApiOperation({
    summary: 'Preview a file of your own stations, or make it your side’s list',
    description: 'The file is sent as to `POST /imports`. Nothing is lodged, and nobody is told.',
  })
  @ApiOkResponse({ type: LoadDto, description: 'A preview.' })
  @ApiCreatedResponse({ type: LoadDto })
  async load(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Query() _query: LoadQueryDto,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const upload = await readUpload(reply.request, LoadQueryDto, call);
    await sendRows(reply, (watcher) => this.loading.run(caller, upload, watcher));
  }

  @Delete('lists/:id')
  @Allow('admin', 'officer')
  @HttpCode(204)
  @ApiOperation({ summary: 'Clear your side’s list' })
  clear(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.stations.clear(caller, id);
  }
}
