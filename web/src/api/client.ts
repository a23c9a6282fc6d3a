import i18next from 'i18next';
import createClient from 'openapi-fetch';
import { BASE_PATH, underBase } from './base-path';
import { ApiProblem, type ProblemBody } from './problem';
import type { components, paths } from './schema';

export type Schemas = components['schemas'];

/** Every call to the server goes through here. It throws an `ApiProblem` unless the answer is 2xx. */
async function sendRequest(request: Request): Promise<Response> {
  // Another site cannot set this header, which is what lets the server trust the cookie.
  request.headers.set('X-Requested-With', 'bidasoa');
  request.headers.set('Accept-Language', i18next.language);
  const response = await fetch(request).catch(() => {
    throw new ApiProblem(0, {});
  });
  if (response.ok) return response;
  throw new ApiProblem(response.status, (await response.json().catch(() => ({}))) as ProblemBody);
}

/** For what `api` cannot type, such as a file: `send('/api/v1/checkpoints/1')`. */
export function send(address: string, init?: RequestInit): Promise<Response> {
  return sendRequest(new Request(underBase(address), init));
}

export const api = createClient<paths>({
  baseUrl: BASE_PATH,
  fetch: sendRequest,
  querySerializer: { array: { style: 'form', explode: false } },
});

/** The body of an answer: `call(api.GET('/api/v1/me'))`. */
export async function call<T>(answer: Promise<{ data?: T }>): Promise<T> {
  return (await answer).data as T;
}

/** Options that send a file's bytes as the body: `api.POST(path, { params, ...fileBody(file) })`. */
export function fileBody(file: Blob): {
  body: never;
  bodySerializer: () => Blob;
  headers: Record<string, string>;
} {
  return {
    body: file as never,
    bodySerializer: () => file,
    headers: { 'Content-Type': 'application/octet-stream' },
  };
}
