type Schema = Record<string, unknown>;

const ONLY_NULL = { type: 'object', nullable: true, enum: [null] };

/**
 * In OpenAPI 3.0, `nullable` lets null past a schema's `type` and past nothing else. So null is
 * added here to each nullable list of values, and as an alternative to each nullable reference.
 */
export function admitNulls(part: unknown): void {
  if (typeof part !== 'object' || part === null) return;
  Object.values(part).forEach(admitNulls);
  const schema = part as Schema;
  if (schema.nullable !== true) return;
  if (Array.isArray(schema.allOf)) {
    schema.anyOf = schema.allOf.length === 1 ? schema.allOf : [{ allOf: schema.allOf }];
    delete schema.allOf;
  }
  include(schema, 'enum', null);
  include(schema, 'anyOf', ONLY_NULL);
  include(schema, 'oneOf', ONLY_NULL);
  // Validators refuse the word where there is no type.
  if (!schema.type) delete schema.nullable;
}

function include(schema: Schema, keyword: string, choice: unknown): void {
  const choices = schema[keyword];
  if (Array.isArray(choices) && !choices.includes(choice)) schema[keyword] = [...choices, choice];
}
