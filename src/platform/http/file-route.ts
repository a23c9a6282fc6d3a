import { Readable } from 'node:stream';
import { ApiOkResponse } from '@nestjs/swagger';

/** Tells OpenAPI that a route answers with a file of one of these types. */
export function ApiFile(...types: string[]): MethodDecorator {
  const binary = { schema: { type: 'string', format: 'binary' } };
  return ApiOkResponse({
    description: 'The file, as a download.',
    content: Object.fromEntries(types.map((type) => [type.split(';')[0], binary])),
  });
}

/** In object mode a stream would read sixteen chunks ahead of a slow client. */
export function streamOf(chunks: AsyncIterable<Uint8Array>): Readable {
  return Readable.from(chunks, { objectMode: false });
}
