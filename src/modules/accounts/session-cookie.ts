import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { basePathOf } from '../../platform/http/base-path';
import { Settings } from '../../platform/settings/settings';

/** Reads and writes the cookie that carries a session's secret, which needs no escaping. */
@Injectable()
export class SessionCookie {
  protected readonly name: string = 'bidasoa';

  constructor(private readonly settings: Settings) {}

  read(request: FastifyRequest): string | undefined {
    const start = `${this.nameFor(request)}=`;
    const cookies = request.headers.cookie?.split(';').map((cookie) => cookie.trim());
    return cookies?.find((cookie) => cookie.startsWith(start))?.slice(start.length);
  }

  /** No expiry date: the browser forgets it on closing, and the server decides the rest. */
  set(reply: FastifyReply, secret: string): void {
    this.write(reply, secret);
  }

  clear(reply: FastifyReply): void {
    this.write(reply, '', 'Max-Age=0');
  }

  private write(reply: FastifyReply, value: string, ...attributes: string[]): void {
    if (this.isSecure(reply.request)) attributes.push('Secure');
    const pair = `${this.nameFor(reply.request)}=${value}`;
    const path = `Path=${basePathOf(this.settings) || '/'}`;
    reply.header(
      'set-cookie',
      [pair, path, 'HttpOnly', 'SameSite=Strict', ...attributes].join('; '),
    );
  }

  /**
   * A browser lets no other host, not even a sibling domain, set a `__Host-` cookie. But it sends one
   * to every path, so under a path the host's other applications would be given the secret.
   */
  private nameFor(request: FastifyRequest): string {
    if (!this.isSecure(request)) return this.name;
    return `${basePathOf(this.settings) ? '__Secure' : '__Host'}-${this.name}`;
  }

  private isSecure(request: FastifyRequest): boolean {
    return request.protocol === 'https' || this.settings.publicUrl.startsWith('https:');
  }
}
