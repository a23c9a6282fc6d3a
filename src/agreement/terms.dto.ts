import { AFlag, AnInteger, Shaped } from '../http/properties';
import type { Day } from '../procedure/calendar';
import type { Terms } from '../procedure/terms';

export class TermsDto implements Terms {
  @AnInteger() responseDays!: number;
  @AnInteger() reminderDays!: number;
  @AFlag({
    description: 'A last day on a weekend or a listed holiday moves to the next working day.',
  })
  rollOver!: boolean;
  @Shaped([String]) holidays!: Day[];
}
