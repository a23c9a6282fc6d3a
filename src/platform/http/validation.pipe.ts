import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { notFound } from '../problems/problem';
import type { DtoClass } from '../validation/rule';
import { validOrRefused } from '../validation/validate';

const NOT_DTOS = new Set(['Object', 'String', 'Number', 'Boolean', 'Array', 'Buffer']);

/** Checks every `@Body()` and `@Query()` whose type is a DTO class, or one against `expected`. */
export class ValidationPipe implements PipeTransform {
  constructor(private readonly expected?: DtoClass) {}

  transform(input: unknown, { type, ...declared }: ArgumentMetadata): unknown {
    const metatype = this.expected ?? declared.metatype;
    // PostgreSQL refuses NUL even in a comparison, and nothing has it in its name.
    if (type === 'param' && typeof input === 'string' && input.includes('\0')) {
      throw notFound('address');
    }
    if (type === 'param' || type === 'custom') return input;
    if (!metatype || NOT_DTOS.has(metatype.name)) return input;
    return validOrRefused(metatype, type === 'query' ? { ...input! } : input);
  }
}
