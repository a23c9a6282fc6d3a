import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import { Reading } from '../api/call';
import { RequestsQuery } from '../reading/request-filters';
import type { Viewer } from '../views/request-view';
import { MOST_IN_A_PAGE, SiteDto } from './site.dto';
import { SitesService } from './sites.service';

@ApiTags('Register')
@Allow('admin', 'officer', 'operator')
@Controller('sites')
export class SitesController {
  constructor(private readonly sites: SitesService) {}

  @Get()
  @ApiOperation({
    summary: 'List requests, folded into sites',
    description: `\`limit\` counts sites. A page ends early once it holds ${MOST_IN_A_PAGE} requests.`,
  })
  @ApiOkResponse({ type: pageOf(SiteDto) })
  list(@Reading() viewer: Viewer, @Query() query: RequestsQuery): Promise<Page<SiteDto>> {
    return this.sites.list(viewer, query);
  }
}
