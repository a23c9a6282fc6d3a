import { createRequire } from 'node:module';
import { packagePath } from '../../src/platform/settings/package-root';
import type { ApiDescription } from './api-description';

/** Node loads it, and not Jest, so that its schemas are compiled once a worker and not once a file. */
function descriptionAt(url: string): Promise<ApiDescription> {
  const built = packagePath('dist', 'test', 'support', 'api-description.js');
  return createRequire(__filename)(built).descriptionAt(url);
}

type HeaderMap = Record<string, string>;

export interface Answer {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, else the text. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  body: any;
  bytes: Buffer;
}

/**
 * Calls the API under /api/v1. A Buffer or a string is sent as it is, anything else as JSON.
 * In a test, though not in a benchmark, an answer that departs from the OpenAPI document is an error.
 */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  get = (path: string, headers?: HeaderMap) => this.send('GET', path, undefined, headers);
  delete = (path: string, headers?: HeaderMap) => this.send('DELETE', path, undefined, headers);
  post = (path: string, body?: unknown, headers?: HeaderMap) =>
    this.send('POST', path, body, headers);
  put = (path: string, body?: unknown, headers?: HeaderMap) =>
    this.send('PUT', path, body, headers);
  patch = (path: string, body?: unknown, headers?: HeaderMap) =>
    this.send('PATCH', path, body, headers);

  async send(method: string, path: string, body?: unknown, headers?: HeaderMap): Promise<Answer> {
    const isBytes = ArrayBuffer.isView(body);
    const type = isBytes ? 'application/octet-stream' : 'application/json';
    const sent = new Headers(body === undefined ? {} : { 'content-type': type });
    if (this.token !== undefined) sent.set('authorization', `Bearer ${this.token}`);
    for (const [name, value] of Object.entries(headers ?? {})) sent.set(name, value);
    const description = 'expect' in globalThis ? await descriptionAt(this.url) : undefined;
    const address = `/api/v1${path}`;
    const response = await fetch(this.url + address, {
      method,
      headers: sent,
      body: isBytes || typeof body === 'string' ? (body as string) : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json') && bytes.length > 0;
    const parsed = isJson ? JSON.parse(bytes.toString()) : bytes.toString();
    const answer = { status: response.status, headers: response.headers, body: parsed, bytes };
    const fault = description?.faultOf(method, address.split('?')[0], answer);
    if (fault) throw new Error(fault);
    return answer;
  }
}
