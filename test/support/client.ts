type HeaderMap = Record<string, string>;

export interface Answer {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, else the text. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  body: any;
  bytes: Buffer;
}

/** Calls the API under /api/v1. A Buffer or a string is sent as it is, anything else as JSON. */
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
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: sent,
      body: isBytes || typeof body === 'string' ? (body as string) : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json') && bytes.length > 0;
    const parsed = isJson ? JSON.parse(bytes.toString()) : bytes.toString();
    return { status: response.status, headers: response.headers, body: parsed, bytes };
  }
}
