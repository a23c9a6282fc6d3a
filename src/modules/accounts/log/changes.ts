import type { LogDetails } from './log-entry.entity';

type Value = string | boolean | null | number[];

/** The fields of `wanted` that differ from `current`, with the former address if that is one. */
export function changesTo<Current extends { email: string | null }>(
  current: Current,
  wanted: { [Field in keyof Current]?: Value },
): LogDetails {
  const flat = (value: unknown): LogDetails[string] =>
    Array.isArray(value) ? value.join(', ') : (value as LogDetails[string]);
  const changes: LogDetails = {};
  for (const [field, value] of Object.entries(wanted)) {
    if (value !== undefined && flat(value) !== flat(current[field as keyof Current])) {
      changes[field] = flat(value);
    }
  }
  if ('email' in changes && current.email !== null) changes.previousEmail = current.email;
  return changes;
}
