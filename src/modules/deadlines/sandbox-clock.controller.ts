import { Body, Controller, Put } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import { OnlyIn } from '../../platform/http/only-in';
import { Follows } from '../../platform/validation/decorators';
import type { Rule } from '../../platform/validation/rule';
import { instant } from '../../platform/validation/value-rules';
import { DatesService } from './dates.service';

const [EARLIEST, LATEST] = ['2011', '2199'];

const sandboxTime: Rule = {
  schema: instant().schema,
  check(value, siblings) {
    const year = typeof value === 'string' ? value.slice(0, 4) : '';
    const outside = {
      code: 'out-of-range',
      message: `must be in a year from ${EARLIEST} to ${LATEST}`,
      params: { min: EARLIEST, max: LATEST },
    };
    return (
      instant().check(value, siblings) ?? (year < EARLIEST || year > LATEST ? outside : undefined)
    );
  },
};

export class ClockDto {
  @Follows(sandboxTime)
  now!: string;
}

@OnlyIn('sandbox')
@ApiTags('Deadlines')
@Allow('admin', 'officer')
@Controller('sandbox/clock')
export class SandboxClockController {
  constructor(private readonly dates: DatesService) {}

  @Put()
  @ApiOperation({ summary: "Move a sandbox's legal clock; it ticks on from there" })
  @ApiOkResponse({ type: ClockDto })
  move(@Body() body: ClockDto): Promise<ClockDto> {
    return this.dates.moveClock(new Date(body.now));
  }
}
