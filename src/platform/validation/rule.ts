import type { ApiPropertyOptions } from '@nestjs/swagger';
import type { FieldIssue } from '../problems/problem';

export type DtoClass<Dto extends object = object> = new () => Dto;

/** What is wrong with a value, before it is known under which field it stands. */
export type Fault = Omit<FieldIssue, 'field'>;

/** The other fields of the same object. They may be wrong themselves. */
export type Siblings = Readonly<Record<string, unknown>>;

/** What one field accepts, and how OpenAPI describes it. */
export interface Rule {
  schema: ApiPropertyOptions;
  /** Turns what was sent into what is checked and kept. Most rules keep it as it is. */
  read?(sent: unknown): unknown;
  check(value: unknown, siblings: Siblings): Fault | undefined;
  /** For an object: the class that checks its fields. */
  dto?: () => DtoClass;
  /** For a list: the rule of each item. */
  item?: Rule;
}

export const REQUIRED: Fault = { code: 'required', message: 'is required' };
