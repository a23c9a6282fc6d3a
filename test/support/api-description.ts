import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import type { Answer } from './client';

type Responses = Record<string, { content?: Record<string, { schema?: object }> }>;

interface Description {
  paths: Record<string, Record<string, { responses: Responses }>>;
}

const pointerTo = (...keys: string[]) =>
  keys.map((key) => encodeURIComponent(key.replaceAll('/', '~1'))).join('/');

/** OpenAPI 3.0 marks a bound as exclusive with a flag, where Ajv expects the bound itself. */
export function forAjv(document: object) {
  const bounds = { exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' };
  return JSON.parse(JSON.stringify(document), function (key, value) {
    if (typeof value !== 'boolean' || !Object.hasOwn(bounds, key)) return value;
    return value ? this[bounds[key]] : undefined;
  });
}

/** Holds real answers to the OpenAPI document, as a program's validator would. */
export class ApiDescription {
  private readonly ajv = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } });
  private readonly routes: { route: string; pattern: RegExp }[];

  constructor(private readonly document: Description) {
    addFormats(this.ajv).addSchema(forAjv(document), 'api');
    // A fixed word comes before a parameter, as in the router.
    this.routes = Object.keys(document.paths)
      .sort((a, b) => a.split('{').length - b.split('{').length)
      .map((route) => ({ route, pattern: new RegExp(`^${route.replace(/{\w+}/g, '[^/]+')}/?$`) }));
  }

  /** How the answer departs from the document, or nothing if it does not. */
  faultOf(method: string, path: string, { status, headers, body, bytes }: Answer) {
    const verb = method.toLowerCase();
    const { route } =
      this.routes.find((it) => it.pattern.test(path) && this.document.paths[it.route][verb]) ?? {};
    if (!route) return undefined;
    const { responses } = this.document.paths[route][verb];
    const code = responses[status] || status < 400 ? String(status) : 'default';
    const subject = `The ${status} of ${method} ${route}`;
    if (!responses[code]) return `${subject} is not in the OpenAPI document.`;
    if (bytes.length === 0) return undefined;
    const type = headers.get('content-type')?.split(';')[0] ?? '';
    const { content = {} } = responses[code];
    const described = content[type] ?? content['*/*'];
    if (!described) return `${subject} is ${type}, which the OpenAPI document does not say.`;
    if (!type.endsWith('json') || !content[type]?.schema) return undefined;
    const place = pointerTo('paths', route, verb, 'responses', code, 'content', type, 'schema');
    const validate = this.ajv.getSchema(`api#/${place}`)!;
    if (validate(body)) return undefined;
    return `${subject} breaks the OpenAPI document: ${this.ajv.errorsText(validate.errors)}.`;
  }
}

let description: ApiDescription | undefined;

/** Every server of a run has the same document, so only the first is asked for it. */
export async function descriptionAt(url: string) {
  return (description ??= new ApiDescription(await (await fetch(`${url}/openapi.json`)).json()));
}
