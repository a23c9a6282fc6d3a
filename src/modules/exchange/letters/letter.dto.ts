import type { Day } from '../../../domain/procedure/calendar';
import { LETTER_TYPES, type LetterType } from '../../../domain/procedure/events';
import { ADay, AFlag, AnInteger, OneOf, Shaped } from '../../../platform/http/properties';
import { IsDay, IsOneOf } from '../../../platform/validation/decorators';

const FORMATS = ['pdf', 'form'] as const;

export class LetterQuery {
  @IsOneOf(FORMATS, { optional: true, description: '`pdf` by default. `form` is T/R 25-08.' })
  format: (typeof FORMATS)[number] = 'pdf';

  @IsDay({ optional: true, description: 'The day of the act. The latest by default.' })
  day?: Day;
}

export class LetterDto {
  @OneOf(LETTER_TYPES) type!: LetterType;
  @ADay() day!: Day;
  @AnInteger({ description: 'How many requests it concerns.' }) requests!: number;
  @AFlag({ description: 'Whether a T/R 25-08 file goes with it.' }) hasForm!: boolean;
  @AnInteger({ description: 'For how many of them it has yet to be dispatched.' })
  undispatched!: number;
}

export class LetterToPostDto {
  @OneOf(LETTER_TYPES) type!: LetterType;
  @ADay({ description: 'The day of its acts.' }) day!: Day;
  @AFlag({ description: 'Whether a T/R 25-08 file goes with it.' }) hasForm!: boolean;
  @Shaped([String], { description: 'The references of its requests.' }) requests!: string[];
}
