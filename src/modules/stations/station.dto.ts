import type { Day } from '../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { Follows, IsDay, IsNumberIn, IsOneOf, IsText } from '../../platform/validation/decorators';
import { type Polarisation, POLARISATIONS } from '../../domain/stations/station';
import * as rules from './station-rules';

const MAY_BE_ABSENT = { optional: true, nullable: true };

/** The characteristics of Annex 3 as they are sent, under their letters. */
export class StationDto {
  @Follows(rules.frequency, {
    description: 'a) Centre of the carrier, in 1900-1980, 2020-2025 or 2110-2170 MHz.',
    example: 2127.6,
  })
  frequencyMhz!: number;

  @IsText({ max: 100, description: 'b) Name of the station.', example: 'Hendaye port 1' })
  name!: string;

  @IsOneOf(COUNTRIES, { description: 'c) Country of the station.' })
  country!: Country;

  @Follows(rules.latitude, { description: 'd) WGS 84 degrees north.', example: 43.3686 })
  latitude!: number;

  @Follows(rules.longitude, { description: 'd) WGS 84 degrees east.', example: -1.7736 })
  longitude!: number;

  @IsNumberIn(-3000, 3500, {
    description: 'e) Effective height of the antenna. Negative in a valley.',
    example: 45,
  })
  effectiveHeightM!: number;

  @IsOneOf(POLARISATIONS, { description: 'f) Polarisation.', example: 'D' })
  polarisation!: Polarisation;

  @Follows(rules.azimuth, {
    optional: true,
    description: 'g) 360 is stored as 0. Null or absent only with the horizontal pattern 000ND00.',
    example: 120,
  })
  azimuthDeg: number | null = null;

  @Follows(rules.patternCode, { description: 'h) HCM pattern code.', example: '033EA05' })
  horizontalPattern!: string;

  @Follows(rules.patternCode, {
    ...MAY_BE_ABSENT,
    description: 'h) HCM pattern code; 000ND00 when absent.',
    example: '050TA10',
  })
  verticalPattern?: string | null;

  @IsNumberIn(-30, 50, { description: 'i) Effective radiated power.', example: 30 })
  erpDbw!: number;

  @Follows(rules.coverageRadius, { description: 'j) Radius of the planned coverage.', example: 4 })
  coverageRadiusKm!: number;

  @IsDay({ description: 'k) Planned day of entry into service.', example: '2027-06-01' })
  serviceDate!: Day;

  @Follows(rules.codeGroup, {
    description: 'l) 0 to 63 in 2110-2170 MHz (FDD), 0 to 31 in the other bands (TDD).',
    example: 40,
  })
  codeGroup!: number;

  @IsNumberIn(-90, 90, { description: 'm) Elevation, negative downwards.', example: -4 })
  tiltDeg!: number;

  @IsNumberIn(1, 400, { ...MAY_BE_ABSENT, description: 'Height above the ground.', example: 30 })
  antennaHeightM?: number | null;

  @IsText({
    ...MAY_BE_ABSENT,
    min: 0,
    max: 9,
    description: 'ITU designation of the emission.',
    example: '5M00G7WEF',
  })
  emission?: string | null;

  @IsText({ ...MAY_BE_ABSENT, min: 0, max: 2000, multiline: true })
  remarks?: string | null;
}
