import { invalid } from '../../../platform/problems/problem';
import type { DtoClass } from '../../../platform/validation/rule';
import { validate } from '../../../platform/validation/validate';

/** Checks a command's options by the rules of the API, before any database is opened. */
export function readOptions<Dto extends object>(dto: DtoClass<Dto>, options: object): Dto {
  const { value, errors } = validate(dto, options);
  if (errors.length > 0) throw invalid(errors);
  return value;
}
