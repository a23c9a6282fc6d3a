import { STATION_FIELDS, type StationField } from '../../domain/stations/characteristics';
import type { FieldIssue } from '../../platform/problems/problem';
import { validate } from '../../platform/validation/validate';
import { OMNIDIRECTIONAL } from '../../domain/stations/pattern';
import type { Station } from '../../domain/stations/station';
import { StationDto } from './station.dto';

/** The one form in which a station is stored and hashed. Adding 0 turns -0 into 0. */
export function toStation(dto: StationDto): Station {
  const station: Partial<Record<StationField, unknown>> = {};
  for (const field of STATION_FIELDS) {
    const sent = dto[field];
    const value = typeof sent === 'string' ? sent.trim().normalize('NFC') : sent;
    if (typeof value === 'number')
      station[field] = (field === 'azimuthDeg' ? value % 360 : value) + 0;
    else if (value) station[field] = value;
    else if (field === 'azimuthDeg') station[field] = null;
    else if (field === 'verticalPattern') station[field] = OMNIDIRECTIONAL;
  }
  return station as Station;
}

/** The same checks as the API's, for a station that comes from a file. */
export function checkStation(plain: unknown): {
  station: Station | undefined;
  errors: FieldIssue[];
} {
  const { value, errors } = validate(StationDto, plain);
  return { station: errors.length === 0 ? toStation(value) : undefined, errors };
}
