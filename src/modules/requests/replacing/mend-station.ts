import type { FieldIssue } from '../../../domain/field-issue';
import { STATION_FIELDS } from '../../../domain/stations/characteristics';
import type { Station } from '../../../domain/stations/station';
import { invalid, type Problem } from '../../../platform/problems/problem';
import { checkStation } from '../../stations/check-station';
import { ruleOf } from '../../stations/station-rules';

type Changes = Record<string, unknown>;

const MENDABLE = STATION_FIELDS.filter((field) => field !== 'country');

/** A value that suits no station is the fault of the whole call, and not of each request. */
export function requireSoundChanges(changes: Changes): void {
  const names = Object.keys(changes);
  const fields = MENDABLE.filter((field) => names.includes(field));
  const errors = fields.flatMap((field): FieldIssue[] => {
    const fault = changes[field] !== null && ruleOf(field).check(changes[field], changes);
    return fault ? [{ field: `changes.${field}`, ...fault }] : [];
  });
  if (fields.length === 0 || fields.length < names.length) {
    const message = `must hold one or more of these, and nothing else: ${MENDABLE.join(', ')}`;
    errors.push({ field: 'changes', code: 'not-characteristics', message });
  }
  if (errors.length > 0) throw invalid(errors);
}

/** A new value may not suit the rest of a station, as a code group that its band does not have. */
export function mendStation(earlier: Station, changes: Changes): Station | Problem {
  const { station, errors } = checkStation({ ...earlier, ...changes });
  return station ?? invalid(errors.map((error) => ({ ...error, field: `station.${error.field}` })));
}
