import { createParamDecorator } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { invalid } from '../problems/problem';

const MAX_KEY_LENGTH = 255;

/** A call that carries an `Idempotency-Key`. */
export interface KeyedCall {
  key: string;
  target: string;
  body: unknown;
}

export function keyedCallOf({ headers, method, url, body }: FastifyRequest): KeyedCall | null {
  const key = headers['idempotency-key'];
  if (key === undefined) return null;
  if (typeof key === 'string' && /^[\x20-\x7e]+$/.test(key) && key.length <= MAX_KEY_LENGTH) {
    return { key, target: `${method} ${url}`, body };
  }
  const message = `Must be 1 to ${MAX_KEY_LENGTH} printable ASCII characters.`;
  throw invalid([
    {
      field: 'Idempotency-Key',
      code: 'bad-idempotency-key',
      message,
      params: { max: MAX_KEY_LENGTH },
    },
  ]);
}

export const documentKeyHeader: ParameterDecorator = (target, method) => {
  const description = 'A repeat with the same key gets the first answer, and does nothing again.';
  const descriptor = Object.getOwnPropertyDescriptor(target, method!)!;
  ApiHeader({ name: 'Idempotency-Key', required: false, description })(target, method!, descriptor);
};

/** `@Keyed() call: KeyedCall | null`, to be passed to `Idempotency.once`. */
export const Keyed = createParamDecorator(
  (_data, context) => keyedCallOf(context.switchToHttp().getRequest<FastifyRequest>()),
  [documentKeyHeader],
);
