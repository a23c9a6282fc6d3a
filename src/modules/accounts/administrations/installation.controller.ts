import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { legalNow } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { Public } from '../../../platform/http/access';
import { Settings } from '../../../platform/settings/settings';
import { VERSION } from '../../../platform/settings/version';
import { Administration } from './administration.entity';
import { InstallationDto } from './installation.dto';

@ApiTags('Administrations')
@Controller('installation')
export class InstallationController {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Public()
  @ApiOperation({ summary: 'What a page must know before anybody signs in' })
  @ApiOkResponse({ type: InstallationDto })
  async read(): Promise<InstallationDto> {
    const { sandbox, demo, smtpUrl } = this.settings;
    const sides = await this.database.manager.find(Administration, { order: { code: 'DESC' } });
    return {
      version: VERSION,
      sandbox,
      demo,
      mail: smtpUrl !== undefined,
      now: await legalNow(this.database),
      administrations: sides.map(({ code, name, byCorrespondence }) => ({
        code,
        name,
        byCorrespondence,
      })),
    };
  }
}
