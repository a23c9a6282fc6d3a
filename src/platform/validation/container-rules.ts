import { isArray, isObject } from 'class-validator';
import type { DtoClass, Fault, Rule } from './rule';

export const NOT_AN_OBJECT: Fault = { code: 'not-an-object', message: 'must be an object' };

export interface ListLimits {
  max: number;
  /** 0 unless given. */
  min?: number;
}

/** An object whose fields are left to the caller. */
export function anyObject(): Rule {
  return {
    schema: { type: Object, additionalProperties: true } as Rule['schema'],
    check: (value) => (isObject(value) ? undefined : NOT_AN_OBJECT),
  };
}

export function nested(dto: () => DtoClass): Rule {
  return { ...anyObject(), schema: { type: () => dto() }, dto };
}

export function listOf(item: Rule, { max, min = 0 }: ListLimits): Rule {
  const { type, enum: values } = item.schema;
  return {
    schema: {
      type,
      ...(values && { enum: values }),
      isArray: true,
      minItems: min,
      maxItems: max,
    } as Rule['schema'],
    check(value): Fault | undefined {
      if (!isArray(value)) return { code: 'not-a-list', message: 'must be a list' };
      if (value.length > max) {
        return { code: 'too-many', message: `must hold at most ${max} items`, params: { max } };
      }
      if (value.length < min) {
        const message = `must hold at least ${min} ${min === 1 ? 'item' : 'items'}`;
        return { code: 'too-few', message, params: { min } };
      }
      return undefined;
    },
    item,
  };
}
