import { Body, Controller, Get, Param, Patch } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow } from '../../../platform/http/access';
import { notFound, Problem } from '../../../platform/problems/problem';
import { COUNTRIES, type Country, neighbourOf } from '../../../domain/procedure/parties';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { AdministrationSettingsDto, ChangeAdministrationDto } from './administration.dto';
import { changeAdministration, readAdministration } from './administrations';

function ownSide({ administration }: Caller, code: string): Country {
  if (code === administration) return administration;
  if (code !== neighbourOf(administration)) throw notFound('Administration');
  throw new Problem(403, 'other-side', 'Each Administration manages its own settings.');
}

@ApiTags('Administrations')
@ApiParam({ name: 'code', enum: COUNTRIES })
@Controller('administrations/:code')
export class AdministrationsController {
  constructor(private readonly database: Database) {}

  @Get()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'The settings of your Administration' })
  @ApiOkResponse({ type: AdministrationSettingsDto })
  read(
    @CurrentCaller() caller: Caller,
    @Param('code') code: string,
  ): Promise<AdministrationSettingsDto> {
    return readAdministration(this.database, ownSide(caller, code));
  }

  @Patch()
  @Allow('admin')
  @ApiOperation({ summary: 'Change the settings of your Administration' })
  @ApiOkResponse({ type: AdministrationSettingsDto })
  change(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('code') code: string,
    @Body() change: ChangeAdministrationDto,
  ): Promise<AdministrationSettingsDto> {
    const side = ownSide(caller, code);
    return this.database.transaction((tx) => changeAdministration(tx, origin, side, change));
  }
}
