import { getMetadataStorage, isObject, validateSync, type ValidationError } from 'class-validator';
import { type FieldIssue, invalid } from '../problems/problem';
import { NOT_AN_OBJECT } from './container-rules';
import { FOLLOWS_RULE } from './decorators';
import type { DtoClass, Fault, Rule } from './rule';

export interface Validated<Dto> {
  /** To be trusted only when there are no errors. */
  value: Dto;
  errors: FieldIssue[];
}

/** A property that has only class-validator's own decorators has no rule. */
type Fields = Map<string, Rule | undefined>;

// Keeps the answer to a body made of nothing but unknown fields small.
const MAX_UNKNOWN_FIELDS = 50;
const MAX_ECHOED_NAME = 100;
const OPTIONS = { forbidUnknownValues: false, stopAtFirstError: true };

const fieldsByClass = new Map<DtoClass, Fields>();

function fieldsOf(dto: DtoClass): Fields {
  let fields = fieldsByClass.get(dto);
  if (!fields) {
    fields = new Map();
    const declared = getMetadataStorage().getTargetValidationMetadatas(dto, '', true, false);
    for (const { propertyName, name, constraints } of declared) {
      const rule = name === FOLLOWS_RULE ? (constraints[0] as Rule) : undefined;
      fields.set(propertyName, fields.get(propertyName) ?? rule);
    }
    fieldsByClass.set(dto, fields);
  }
  return fields;
}

function unknownField(prefix: string, name: string): FieldIssue {
  const printable = name.slice(0, MAX_ECHOED_NAME).replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
  return { field: prefix + printable, code: 'unknown-field', message: 'is not a known field' };
}

function stockFault({ constraints = {} }: ValidationError): Fault {
  return { code: 'invalid-value', message: Object.values(constraints).join('; ') };
}

/** Goes into an object or a list whose own shape has been accepted. */
function readInside(rule: Rule, value: unknown, path: string, errors: FieldIssue[]): unknown {
  const { dto, item } = rule;
  if (dto) return readObject(dto(), value as object, `${path}.`, errors);
  if (!item) return value;
  return (value as unknown[]).map((sent, index) => {
    const read = item.read ? item.read(sent) : sent;
    const fault = item.check(read, {});
    if (!fault) return readInside(item, read, `${path}.${index}`, errors);
    errors.push({ field: `${path}.${index}`, ...fault });
    return read;
  });
}

// Only declared fields are copied and only declared objects are entered, so neither a key such as
// `__proto__` nor the depth of what was sent can do harm. class-transformer would walk all of it.
function readObject(dto: DtoClass, plain: object, prefix: string, errors: FieldIssue[]): object {
  const fields = fieldsOf(dto);
  const value = new dto() as Record<string, unknown>;
  const unknown: string[] = [];
  for (const [name, sent] of Object.entries(plain)) {
    if (sent === undefined) continue;
    const read = fields.get(name)?.read;
    if (fields.has(name)) value[name] = read ? read(sent) : sent;
    else unknown.push(name);
  }
  const failures = validateSync(value, OPTIONS);
  for (const [name, rule] of fields) {
    const failure = failures.find(({ property }) => property === name);
    if (failure) {
      const fault = rule?.check(value[name], value) ?? stockFault(failure);
      errors.push({ field: prefix + name, ...fault });
    } else if ((rule?.dto || rule?.item) && value[name] != null) {
      value[name] = readInside(rule, value[name], prefix + name, errors);
    }
  }
  for (const name of unknown.slice(0, MAX_UNKNOWN_FIELDS)) errors.push(unknownField(prefix, name));
  return value;
}

/** Checks what was sent against a class, with one error for each bad field. No body counts as `{}`. */
export function validate<Dto extends object>(
  dto: DtoClass<Dto>,
  plain: unknown = {},
): Validated<Dto> {
  if (!isObject(plain)) return { value: new dto(), errors: [{ field: 'body', ...NOT_AN_OBJECT }] };
  const errors: FieldIssue[] = [];
  return { value: readObject(dto, plain, '', errors) as Dto, errors };
}

/** Returns the value if it is valid, and otherwise throws a 400 that lists every error. */
export function validOrRefused<Dto extends object>(dto: DtoClass<Dto>, plain: unknown): Dto {
  const { value, errors } = validate(dto, plain);
  if (errors.length > 0) throw invalid(errors);
  return value;
}
