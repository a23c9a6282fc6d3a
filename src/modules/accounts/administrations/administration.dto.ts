import { ApiProperty } from '@nestjs/swagger';
import { AFlag, AText, OneOf } from '../../../platform/http/properties';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsEmailAddress, IsFlag, IsListOf, IsText } from '../../../platform/validation/decorators';
import { numberIn } from '../../../platform/validation/value-rules';

export class AdministrationDto {
  @OneOf(COUNTRIES)
  code!: Country;

  @AText()
  name!: string;

  @AFlag({ description: 'It takes part by letter and e-mail.' })
  byCorrespondence!: boolean;
}

export class AdministrationSettingsDto extends AdministrationDto {
  @AText({ nullable: true })
  email!: string | null;

  @AFlag()
  autoRemind!: boolean;

  @ApiProperty({ type: 'integer', isArray: true })
  warningDays!: number[];

  @AFlag()
  requireSecondFactor!: boolean;
}

export class ChangeAdministrationDto {
  @IsText({ max: 100, optional: true })
  name?: string;

  @IsEmailAddress({ optional: true, nullable: true, description: 'The official mailbox.' })
  email?: string | null;

  @IsFlag({ optional: true, description: 'Let the scheduled job send reminders in its name.' })
  autoRemind?: boolean;

  @IsListOf(numberIn(1, 60, { integer: true }), {
    min: 1,
    max: 5,
    optional: true,
    description: 'How many days before a period ends it is warned.',
    example: [7, 1],
  })
  warningDays?: number[];

  @IsFlag({ optional: true, description: 'For all of its users who sign in with a password.' })
  requireSecondFactor?: boolean;
}
