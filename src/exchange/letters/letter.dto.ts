import { ApiProperty } from '@nestjs/swagger';
import type { Day } from '../../procedure/calendar';
import { IsDay, IsOneOf } from '../../validation/decorators';
import { LETTER_TYPES, type LetterType } from './letter';

const FORMATS = ['pdf', 'form'] as const;

export class LetterQuery {
  @IsOneOf(FORMATS, { optional: true, description: '`pdf` by default. `form` is T/R 25-08.' })
  format: (typeof FORMATS)[number] = 'pdf';

  @IsDay({ optional: true, description: 'The day of the act. The latest by default.' })
  day?: Day;
}

export class LetterDto {
  @ApiProperty({ type: String, enum: LETTER_TYPES })
  type!: LetterType;

  @ApiProperty({ type: String, format: 'date' })
  day!: Day;

  @ApiProperty({ type: Number, description: 'How many requests it concerns.' })
  requests!: number;

  @ApiProperty({ type: Boolean, description: 'Whether a T/R 25-08 file goes with it.' })
  hasForm!: boolean;
}
