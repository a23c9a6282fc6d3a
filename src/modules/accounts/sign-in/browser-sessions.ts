import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Database } from '../../../platform/database/database';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { SessionCookie } from '../sessions/session-cookie';
import { callerBySession, endSession } from '../sessions/sessions';
import type { SignedInDto } from './sign-in.dto';

/** Gives a browser its session and takes it back. */
@Injectable()
export class BrowserSessions {
  constructor(
    private readonly database: Database,
    private readonly cookie: SessionCookie,
  ) {}

  /** The session that the browser had before ends. */
  async hand(reply: FastifyReply, secret: string): Promise<SignedInDto> {
    const former = this.cookie.read(reply.request);
    if (former) await endSession(this.database, former);
    this.cookie.set(reply, secret);
    const session = await callerBySession(this.database, secret, false);
    return { mustSetUpSecondFactor: session?.lacksSecondFactor ?? false };
  }

  async end(reply: FastifyReply, origin: Origin): Promise<void> {
    const secret = this.cookie.read(reply.request);
    const caller = secret && (await callerBySession(this.database, secret, false));
    if (caller) {
      await endSession(this.database, secret);
      await record(this.database, { ...origin, actor: caller.email }, 'signed-out', caller);
    }
    this.cookie.clear(reply);
  }
}
