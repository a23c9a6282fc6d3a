import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { packagePath } from '../../src/platform/settings/package-root';
import { sampleStation as station } from '../stations/sample-station';
import { ApiDescription, forAjv } from '../support/api-description';
import { startApp, type TestApp } from '../support/app';

// The tests' client checks every answer that it gets. These tests are of what that cannot show.

let app: TestApp;
let document;

beforeAll(async () => {
  app = await startApp();
  document = await (await fetch(`${app.url}/openapi.json`)).json();
});
afterAll(() => app.close());

function schemasIn(part): object[] {
  if (typeof part !== 'object' || part === null) return [];
  return [part, ...Object.values(part).flatMap(schemasIn)];
}

test('whatever the document calls nullable lets null through a validator', () => {
  const ajv = new Ajv({ strict: false, validateFormats: false, inlineRefs: false });
  ajv.addSchema(forAjv(document), 'api');
  const nullable = schemasIn(forAjv(document))
    .filter((schema) => 'nullable' in schema && schema.nullable === true)
    .map((schema) => JSON.stringify(schema).replaceAll('"#/', '"api#/'));
  expect(nullable.filter((text) => text.includes('"enum"')).length).toBeGreaterThan(20);
  expect([...new Set(nullable)].filter((text) => !ajv.validate(JSON.parse(text), null))).toEqual(
    [],
  );
});

test('no two DTOs share a name, since one would be described as the other', () => {
  const names = readdirSync(packagePath('src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap(
      (file) => readFileSync(packagePath('src', file), 'utf8').match(/\bclass \w+Dto\b/g) ?? [],
    );
  expect(names).toContain('class ProblemDto');
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test('a real answer passes, and fails with a wrong value, a missing field or another status', async () => {
  const description = new ApiDescription(document);
  const answer = await (await app.addUser()).post('/requests', { station });
  const faultWith = (changes: object, status = 201) =>
    description.faultOf('POST', '/api/v1/requests', {
      ...answer,
      status,
      body: { ...answer.body, ...changes },
    });
  expect(faultWith({})).toBeUndefined();
  expect(faultWith({ deadline: null })).toBeUndefined();
  expect(faultWith({ deadline: {} })).toMatch('deadline must have required property');
  expect(faultWith({ status: null })).toMatch('status must be string');
  expect(faultWith({ reference: undefined })).toMatch("required property 'reference'");
  expect(faultWith({}, 202)).toMatch('is not in the OpenAPI document');
});
