// Writes dist/openapi.json, with no database, and from it the types of the web client.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import openapiTypeScript, { astToString } from 'openapi-typescript';
import { ROOT } from './files.mjs';

const load = createRequire(join(ROOT, 'dist', 'src', 'server', 'serve.js'));
const { NestFactory } = load('@nestjs/core');
const { FastifyAdapter } = load('@nestjs/platform-fastify');
const { AppModule } = load('./app.module');
const { API_PREFIX, describeApi } = load('./openapi');

// A preview finds the routes but makes no service, so it needs neither settings nor a database.
const app = await NestFactory.create(AppModule.on({}, {}), new FastifyAdapter(), {
  preview: true,
  logger: ['error'],
});
const description = JSON.stringify(describeApi(app.setGlobalPrefix(API_PREFIX)), null, 2);
writeFileSync(join(ROOT, 'dist', 'openapi.json'), description);

const types = await openapiTypeScript(description, { defaultNonNullable: false });
mkdirSync(join(ROOT, 'web', 'src', 'api'), { recursive: true });
writeFileSync(join(ROOT, 'web', 'src', 'api', 'schema.d.ts'), astToString(types));
