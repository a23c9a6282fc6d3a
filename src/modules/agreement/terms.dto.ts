import { AFlag, AnInteger, Shaped } from '../../platform/http/properties';
import type { Day } from '../../domain/procedure/calendar';
import type { Terms } from '../../domain/procedure/terms';

export class TermsDto implements Terms {
  @AnInteger() responseDays!: number;
  @AnInteger() reminderDays!: number;
  @AFlag({
    description: 'A last day on a weekend or a listed holiday moves to the next working day.',
  })
  rollOver!: boolean;
  @Shaped([String]) holidays!: Day[];
}
