import { fastifyCookie } from '@fastify/cookie';
import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '../../settings/settings';

/** Reads and writes the cookie that carries a session's secret. */
@Injectable()
export class SessionCookie {
  constructor(private readonly settings: Settings) {}

  read(request: FastifyRequest): string | undefined {
    return fastifyCookie.parse(request.headers.cookie ?? '')[this.nameFor(request)];
  }

  /** No expiry date: the browser forgets it on closing, and the server decides the rest. */
  set(reply: FastifyReply, secret: string): void {
    this.write(reply, secret, undefined);
  }

  clear(reply: FastifyReply): void {
    this.write(reply, '', 0);
  }

  private write(reply: FastifyReply, value: string, maxAge: number | undefined): void {
    const secure = this.isSecure(reply.request);
    const options = { httpOnly: true, sameSite: 'strict', path: '/', secure, maxAge } as const;
    reply.header(
      'set-cookie',
      fastifyCookie.serialize(this.nameFor(reply.request), value, options),
    );
  }

  /** A browser lets no other host, not even a sibling domain, set a `__Host-` cookie. */
  private nameFor(request: FastifyRequest): string {
    return this.isSecure(request) ? '__Host-bidasoa' : 'bidasoa';
  }

  private isSecure(request: FastifyRequest): boolean {
    return request.protocol === 'https' || this.settings.publicUrl.startsWith('https:');
  }
}
