import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Public } from '../../../platform/http/access';
import { IsEmailAddress } from '../../../platform/validation/decorators';
import { PasswordResetsService } from './password-resets.service';

export class AskPasswordResetDto {
  @IsEmailAddress()
  email!: string;
}

@ApiTags('Notices')
@Controller('password-resets')
export class PasswordResetsController {
  constructor(private readonly resets: PasswordResetsService) {}

  @Post()
  @Public()
  @HttpCode(202)
  @ApiOperation({ summary: 'Mail a link for choosing a new password' })
  @ApiAcceptedResponse({ description: 'The same answer whether or not the account exists.' })
  ask(@Body() body: AskPasswordResetDto): Promise<void> {
    return this.resets.ask(body.email);
  }
}
