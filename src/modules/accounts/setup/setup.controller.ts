import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import type { Caller } from '../caller';
import { CurrentCaller } from '../current-caller';
import { AdminsDto, SetupDto } from './setup.dto';
import { SetupService } from './setup.service';

@ApiTags('Administrations')
@Controller('setup')
export class SetupController {
  constructor(private readonly setup: SetupService) {}

  @Get()
  @Allow('admin')
  @ApiOperation({ summary: 'How far your side is set up, and the commands for the rest' })
  @ApiOkResponse({ type: SetupDto })
  read(@CurrentCaller() admin: Caller): Promise<SetupDto> {
    return this.setup.read(admin);
  }

  @Get('admins')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'Whom to ask for what only an admin of your side may do' })
  @ApiOkResponse({ type: AdminsDto })
  admins(@CurrentCaller() caller: Caller): Promise<AdminsDto> {
    return this.setup.adminsOf(caller);
  }
}
