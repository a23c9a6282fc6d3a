import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';

export interface RawBodyConfig {
  rawBodyLimit?: number;
}

/** The route takes a file's bytes under any content type: `@Body() file: Buffer`, maybe empty. */
export function RawBody(maxBytes: number): MethodDecorator {
  return applyDecorators(
    RouteConfig({ rawBodyLimit: maxBytes } satisfies RawBodyConfig),
    ApiConsumes('application/octet-stream'),
    ApiBody({
      description: `The bytes of the file, ${maxBytes} at most.`,
      schema: { type: 'string', format: 'binary' },
    }),
  );
}
