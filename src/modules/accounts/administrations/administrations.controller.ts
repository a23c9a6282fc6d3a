import { Body, Controller, Get, Param, Patch } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { Allow, Public } from '../../../platform/http/access';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, CurrentSessionId } from '../current-caller';
import type { Origin } from '../log/origin';
import {
  AdministrationSettingsDto,
  ChangeAdministrationDto,
  InstallationDto,
} from './administration.dto';
import { AdministrationsService } from './administrations.service';

@ApiTags('Administrations')
@Controller('installation')
export class InstallationController {
  constructor(private readonly administrations: AdministrationsService) {}

  @Get()
  @Public()
  @ApiOperation({ summary: 'What a page must know before anybody signs in' })
  @ApiOkResponse({ type: InstallationDto })
  read(): Promise<InstallationDto> {
    return this.administrations.installation();
  }
}

@ApiTags('Administrations')
@ApiParam({ name: 'code', enum: COUNTRIES })
@Controller('administrations/:code')
export class AdministrationsController {
  constructor(private readonly administrations: AdministrationsService) {}

  @Get()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'The settings of your Administration' })
  @ApiOkResponse({ type: AdministrationSettingsDto })
  read(
    @CurrentCaller() caller: Caller,
    @Param('code') code: string,
  ): Promise<AdministrationSettingsDto> {
    return this.administrations.readOwn(caller, code);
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
    @CurrentSessionId() sessionId: string | undefined,
  ): Promise<AdministrationSettingsDto> {
    return this.administrations.changeOwn(caller, origin, code, change, sessionId);
  }
}
