import type { Day } from '../../domain/procedure/calendar';
import type { Country } from '../../domain/procedure/parties';
import { CHARACTERISTICS, type StationField } from '../../domain/stations/characteristics';
import type { Polarisation } from '../../domain/stations/station';
import { Follows } from '../../platform/validation/decorators';
import { ruleOf } from './station-rules';

/** Checks and documents a property as the table of characteristics describes it. */
function IsCharacteristic(target: object, field: StationField): void {
  const { letter, optional, description, example } = CHARACTERISTICS[field];
  Follows(ruleOf(field), {
    // The azimuth's own rule says when it may be left out.
    optional: optional || field === 'azimuthDeg',
    nullable: optional,
    description: letter ? `${letter}) ${description}` : description,
    // The documentation lists the two countries, and favours neither with an example.
    example: field === 'country' ? undefined : example,
  })(target, field);
}

/** The characteristics as they are sent. `toStation` does not compile if one is missing here. */
export class StationDto {
  @IsCharacteristic frequencyMhz!: number;
  @IsCharacteristic name!: string;
  @IsCharacteristic country!: Country;
  @IsCharacteristic latitude!: number;
  @IsCharacteristic longitude!: number;
  @IsCharacteristic effectiveHeightM!: number;
  @IsCharacteristic polarisation!: Polarisation;
  @IsCharacteristic azimuthDeg: number | null = null;
  @IsCharacteristic horizontalPattern!: string;
  @IsCharacteristic verticalPattern?: string | null;
  @IsCharacteristic erpDbw!: number;
  @IsCharacteristic coverageRadiusKm!: number;
  @IsCharacteristic serviceDate!: Day;
  @IsCharacteristic codeGroup!: number;
  @IsCharacteristic tiltDeg!: number;
  @IsCharacteristic antennaHeightM?: number | null;
  @IsCharacteristic emission?: string | null;
  @IsCharacteristic remarks?: string | null;
}
