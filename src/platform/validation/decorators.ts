import { ApiProperty } from '@nestjs/swagger';
import { isString, ValidateBy } from 'class-validator';
import { type ListLimits, listOf, nested } from './container-rules';
import { type DtoClass, REQUIRED, type Rule, type Siblings } from './rule';
import { emailAddress, text, type TextLimits } from './text-rule';
import { day, flag, id, instant, numberIn, oneOf } from './value-rules';

export interface FieldOptions {
  /** May be left out. The property's initial value, if it has one, is then the default. */
  optional?: boolean;
  nullable?: boolean;
  description?: string;
  example?: unknown;
}

/** The name of the class-validator constraint whose first argument is a `Rule`. */
export const FOLLOWS_RULE = 'followsRule';

/** Makes `rule` the property's class-validator constraint and its OpenAPI description. */
export function Follows(rule: Rule, options: FieldOptions = {}): PropertyDecorator {
  const { optional = false, nullable = false, description, example } = options;
  const whole: Rule = {
    ...rule,
    check(value, siblings) {
      if (value === undefined) return optional ? undefined : REQUIRED;
      if (value === null && nullable) return undefined;
      if (value === null && !optional) return REQUIRED;
      return rule.check(value, siblings);
    },
  };
  const constraint = ValidateBy({
    name: FOLLOWS_RULE,
    constraints: [whole],
    validator: { validate: (value, context) => !whole.check(value, context?.object as Siblings) },
  });
  const documentation = ApiProperty({
    ...rule.schema,
    required: !optional,
    ...(nullable && { nullable }),
    ...(description !== undefined && { description }),
    ...(example !== undefined && { example }),
  } as Rule['schema']);
  return (target, property) => {
    constraint(target, property);
    documentation(target, property);
  };
}

export function IsText(options: TextLimits & FieldOptions): PropertyDecorator {
  return Follows(text(options), options);
}

export function IsEmailAddress(options?: FieldOptions): PropertyDecorator {
  return Follows(emailAddress(), options);
}

export function IsDay(options?: FieldOptions): PropertyDecorator {
  return Follows(day(), options);
}

/** The value stays a string. */
export function IsInstant(options?: FieldOptions): PropertyDecorator {
  return Follows(instant(), options);
}

type NumberOptions = FieldOptions & { integer?: boolean };

export function IsNumberIn(min: number, max: number, options?: NumberOptions): PropertyDecorator {
  return Follows(numberIn(min, max, options), options);
}

export function IsOneOf(values: readonly string[], options?: FieldOptions): PropertyDecorator {
  return Follows(oneOf(values), options);
}

export function IsId(options?: FieldOptions): PropertyDecorator {
  return Follows(id(), options);
}

export function IsFlag(options?: FieldOptions): PropertyDecorator {
  return Follows(flag(), options);
}

export function IsNested(dto: () => DtoClass, options?: FieldOptions): PropertyDecorator {
  return Follows(nested(dto), options);
}

/** Each item is an object of a class, an id, a day, or follows a rule such as `text({ max: 40 })`. */
export function IsListOf(
  item: (() => DtoClass) | 'id' | 'day' | Rule,
  options: ListLimits & FieldOptions,
): PropertyDecorator {
  const rule =
    typeof item === 'function' ? nested(item) : isString(item) ? { id, day }[item]() : item;
  return Follows(listOf(rule, options), options);
}

// A query string holds only text, so the three below read it first. A JSON body is never coerced.

export function IsQueryNumber(
  min: number,
  max: number,
  options?: NumberOptions,
): PropertyDecorator {
  const read = (sent: unknown): unknown =>
    isString(sent) && /^-?\d+(\.\d+)?$/.test(sent) ? Number(sent) : sent;
  return Follows({ ...numberIn(min, max, options), read }, options);
}

export function IsQueryFlag(options?: FieldOptions): PropertyDecorator {
  const read = (sent: unknown): unknown =>
    sent === 'true' ? true : sent === 'false' ? false : sent;
  return Follows({ ...flag(), read }, options);
}

/** Takes `status=a,b` and `status=a&status=b` alike. A wrong item is an error of the parameter. */
export function IsQueryList(values: readonly string[], options?: FieldOptions): PropertyDecorator {
  const item = oneOf(values);
  const rule: Rule = {
    schema: listOf(item, { max: values.length }).schema,
    read: (sent) => [
      ...new Set([sent].flat().flatMap((part) => (isString(part) ? part.split(',') : [part]))),
    ],
    check: (list, siblings) =>
      (list as unknown[]).map((value) => item.check(value, siblings)).find(Boolean),
  };
  return Follows(rule, options);
}
