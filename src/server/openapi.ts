import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import { basePathOf } from '../platform/http/base-path';
import { ProblemDto } from '../platform/http/problem.dto';
import { pagePolicy } from '../platform/http/security-headers';
import type { Settings } from '../platform/settings/settings';
import { VERSION } from '../platform/settings/version';
import { admitNulls } from './nullable-schemas';

export const API_PREFIX = 'api/v1';

const DESCRIPTION = `Coordination of UMTS base stations between France and Spain, under Annex 3 of the 2010 agreement.

Send \`Authorization: Bearer TOKEN\`. Days are \`YYYY-MM-DD\` and instants are ISO 8601 in UTC.
Errors are RFC 9457 problems with a stable \`code\`. \`x-roles\` lists who may call each route.`;

export function describeApi(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Bidasoa')
    .setDescription(DESCRIPTION)
    .setVersion(VERSION)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API token' })
    .addGlobalResponse({
      status: 'default',
      description: 'A refusal or a fault.',
      content: { 'application/problem+json': { schema: { $ref: getSchemaPath(ProblemDto) } } },
    })
    .build();
  const document = SwaggerModule.createDocument(app, outline, { extraModels: [ProblemDto] });
  admitNulls(document);
  return document;
}

export function serveApiDescription(
  app: INestApplication,
  server: FastifyInstance,
  settings: Settings,
): void {
  server.addHook('onRequest', (request, reply, done) => {
    if (request.routeOptions.url?.startsWith('/docs')) {
      reply.header('content-security-policy', pagePolicy("'unsafe-inline'"));
    }
    done();
  });
  const describe = (): OpenAPIObject => {
    const base = basePathOf(settings);
    return { ...describeApi(app), servers: base ? [{ url: base }] : [] };
  };
  SwaggerModule.setup('docs', app, describe, {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Bidasoa API',
    // Swagger UI would otherwise send the description to a validator on the internet.
    swaggerOptions: { validatorUrl: null, docExpansion: 'none', tagsSorter: 'alpha' },
  });
}
