import { ApiProperty } from '@nestjs/swagger';
import type { Day } from '../procedure/calendar';
import type { Terms } from '../procedure/terms';

export class TermsDto implements Terms {
  @ApiProperty({ type: 'integer' })
  responseDays!: number;

  @ApiProperty({ type: 'integer' })
  reminderDays!: number;

  @ApiProperty({
    type: Boolean,
    description: 'A last day on a weekend or a listed holiday moves to the next working day.',
  })
  rollOver!: boolean;

  @ApiProperty({ type: [String] })
  holidays!: Day[];
}
