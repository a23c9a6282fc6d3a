import type { FieldIssue } from '../../platform/problems/problem';
import { validate } from '../../platform/validation/validate';
import { OMNIDIRECTIONAL } from '../../domain/stations/pattern';
import type { Station } from '../../domain/stations/station';
import { StationDto } from './station.dto';

function tidy(text: string): string {
  return text.trim().normalize('NFC');
}

/** The one form in which a station is stored and hashed. Adding 0 turns -0 into 0. */
export function toStation(dto: StationDto): Station {
  const station: Station = {
    frequencyMhz: dto.frequencyMhz,
    name: tidy(dto.name),
    country: dto.country,
    latitude: dto.latitude,
    longitude: dto.longitude + 0,
    effectiveHeightM: dto.effectiveHeightM + 0,
    polarisation: dto.polarisation,
    azimuthDeg: dto.azimuthDeg === null ? null : (dto.azimuthDeg % 360) + 0,
    horizontalPattern: dto.horizontalPattern,
    verticalPattern: dto.verticalPattern ?? OMNIDIRECTIONAL,
    erpDbw: dto.erpDbw + 0,
    coverageRadiusKm: dto.coverageRadiusKm,
    serviceDate: dto.serviceDate,
    codeGroup: dto.codeGroup + 0,
    tiltDeg: dto.tiltDeg + 0,
  };
  if (dto.antennaHeightM != null) station.antennaHeightM = dto.antennaHeightM;
  if (dto.emission?.trim()) station.emission = tidy(dto.emission);
  if (dto.remarks?.trim()) station.remarks = tidy(dto.remarks);
  return station;
}

/** The same checks as the API's, for a station that comes from a file. */
export function checkStation(plain: unknown): {
  station: Station | undefined;
  errors: FieldIssue[];
} {
  const { value, errors } = validate(StationDto, plain);
  return { station: errors.length === 0 ? toStation(value) : undefined, errors };
}
