import { Body, Controller, Get, Put } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow, ROLES } from '../../../platform/http/access';
import { ChangeNoticeSettingsDto, NoticeSettingsDto } from './notice-settings.dto';
import { NoticeSettingsService } from './notice-settings.service';

@ApiTags('Notices')
@Allow(...ROLES)
@Controller('me/notices')
export class NoticeSettingsController {
  constructor(private readonly noticeSettings: NoticeSettingsService) {}

  @Get()
  @ApiOperation({ summary: 'How the caller is told of things, and whether mail is on' })
  @ApiOkResponse({ type: NoticeSettingsDto })
  read(@CurrentCaller() caller: Caller): Promise<NoticeSettingsDto> {
    return this.noticeSettings.read(caller);
  }

  @Put()
  @ApiOperation({ summary: 'Choose or leave the daily digest' })
  @ApiOkResponse({ type: NoticeSettingsDto })
  change(
    @CurrentCaller() caller: Caller,
    @Body() body: ChangeNoticeSettingsDto,
  ): Promise<NoticeSettingsDto> {
    return this.noticeSettings.change(caller, body.digest);
  }
}
