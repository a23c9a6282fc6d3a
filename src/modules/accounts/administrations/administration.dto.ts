import { ApiProperty } from '@nestjs/swagger';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { AFlag, AnInstant, AText, OneOf, Shaped } from '../../../platform/http/properties';
import {
  Follows,
  IsEmailAddress,
  IsFlag,
  IsListOf,
  IsOneOf,
  IsText,
} from '../../../platform/validation/decorators';
import { hexadecimal, numberIn } from '../../../platform/validation/value-rules';
import { ProviderDto } from '../providers/provider.dto';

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

  @AText({ nullable: true, description: 'The key that is trusted for its signed acts.' })
  key!: string | null;

  @AFlag()
  autoRemind!: boolean;

  @AFlag()
  autoAcceptReports!: boolean;

  @ApiProperty({ type: 'integer', isArray: true })
  warningDays!: number[];

  @AFlag()
  requireSecondFactor!: boolean;

  @AFlag()
  requireSingleSignOn!: boolean;
}

export class ChangeAdministrationDto {
  @IsText({ max: 100, optional: true })
  name?: string;

  @IsEmailAddress({ optional: true, nullable: true, description: 'The official mailbox.' })
  email?: string | null;

  @IsFlag({ optional: true, description: 'Let the scheduled job send reminders in its name.' })
  autoRemind?: boolean;

  @IsFlag({
    optional: true,
    description: "Record its operators' reports in its name as they come.",
  })
  autoAcceptReports?: boolean;

  @IsListOf(numberIn(1, 60, { integer: true }), {
    min: 1,
    max: 5,
    optional: true,
    description: 'How many days before a period ends it is warned.',
    example: [7, 1],
  })
  warningDays?: number[];

  @IsFlag({ optional: true, description: 'With a password, and at the provider too.' })
  requireSecondFactor?: boolean;

  @IsFlag({
    optional: true,
    description: 'For its staff. Turned on from a session that the provider opened.',
  })
  requireSingleSignOn?: boolean;
}

/** Only the command line sets `byCorrespondence` and `key`, or an admin could act in the other side's name. */
export class AdministrationOptions extends ChangeAdministrationDto {
  @IsOneOf(COUNTRIES)
  side!: Country;

  @IsFlag({ optional: true })
  byCorrespondence?: boolean;

  @Follows(hexadecimal(32, 'the fingerprint that `bidasoa key` prints'), {
    optional: true,
    nullable: true,
  })
  key?: string | null;
}

class TilesDto {
  @AText({ description: 'The address of a tile, with `{z}`, `{x}` and `{y}` or `{-y}`.' })
  url!: string;

  @AText({ description: 'Plain text.' })
  attribution!: string;
}

export class InstallationDto {
  @AText()
  version!: string;

  @AFlag({ description: 'For training and tests: the clock can be moved.' })
  sandbox!: boolean;

  @AFlag({ description: 'Anybody may enter as any user.' })
  demo!: boolean;

  @AFlag({ description: 'Whether the server sends e-mail.' })
  mail!: boolean;

  @Shaped(TilesDto, { nullable: true, description: 'The tile server of the maps, if any.' })
  tiles!: TilesDto | null;

  @AnInstant({ description: 'The legal clock.' })
  now!: Date;

  @Shaped([AdministrationDto])
  administrations!: AdministrationDto[];

  @Shaped([ProviderDto], { description: 'For single sign-on.' })
  providers!: ProviderDto[];
}
