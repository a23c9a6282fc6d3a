import { isBoolean, isInt, isNumber, isString, isUUID } from 'class-validator';
import { isDay } from '../../domain/procedure/calendar';
import type { Fault, Rule } from './rule';

export const NOT_A_NUMBER: Fault = { code: 'not-a-number', message: 'must be a number' };

const TIME_WITH_ZONE =
  /^T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-](0\d|1[0-4]):[0-5]\d)$/;

function ruleOf(schema: Rule['schema'], accepts: (value: unknown) => boolean, fault: Fault): Rule {
  return { schema, check: (value) => (accepts(value) ? undefined : fault) };
}

export function numberIn(min: number, max: number, { integer = false } = {}): Rule {
  const outOfRange: Fault = {
    code: 'out-of-range',
    message: `must be from ${min} to ${max}`,
    params: { min, max },
  };
  return {
    schema: { type: integer ? 'integer' : Number, minimum: min, maximum: max },
    check(value) {
      if (!isNumber(value)) return NOT_A_NUMBER;
      if (integer && !isInt(value)) {
        return { code: 'not-an-integer', message: 'must be a whole number' };
      }
      return value < min || value > max ? outOfRange : undefined;
    },
  };
}

export function oneOf(values: readonly string[]): Rule {
  const listed = values.join(', ');
  return ruleOf({ type: String, enum: [...values] }, (value) => values.includes(value as string), {
    code: 'not-one-of',
    message: `must be one of ${listed}`,
    params: { values: listed },
  });
}

export function flag(): Rule {
  return ruleOf({ type: Boolean }, isBoolean, {
    code: 'not-a-flag',
    message: 'must be true or false',
  });
}

export function day(): Rule {
  return ruleOf({ type: String, format: 'date' }, isDay, {
    code: 'not-a-day',
    message: 'must be a real day, written YYYY-MM-DD',
  });
}

/** The zone is required: without one, the instant would depend on where the server runs. */
export function instant(): Rule {
  return ruleOf(
    { type: String, format: 'date-time' },
    (value) => isString(value) && isDay(value.slice(0, 10)) && TIME_WITH_ZONE.test(value.slice(10)),
    {
      code: 'not-an-instant',
      message: 'must be a date and time with its zone, such as 2027-01-14T09:00:00Z',
    },
  );
}

/** A digest or a fingerprint, in lower case. */
export function hexadecimal(length: number, what: string): Rule {
  const pattern = `^[0-9a-f]{${length}}$`;
  const shape = new RegExp(pattern);
  return ruleOf({ type: String, pattern }, (value) => isString(value) && shape.test(value), {
    code: 'invalid-value',
    message: `must be ${what}: ${length} hexadecimal digits`,
  });
}

export function isId(value: unknown): value is string {
  return isUUID(value, 'loose');
}

export function id(): Rule {
  return {
    ...ruleOf({ type: String, format: 'uuid' }, isId, {
      code: 'not-an-id',
      message: 'must be an id (a UUID)',
    }),
    // PostgreSQL gives ids back in lower case, and callers compare them.
    read: (sent) => (isString(sent) ? sent.toLowerCase() : sent),
  };
}
