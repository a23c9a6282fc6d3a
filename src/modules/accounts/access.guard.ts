import { type CanActivate, type ExecutionContext, Injectable, SetMetadata } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ACCESS, type Access } from '../../platform/http/access';
import { Problem } from '../../platform/problems/problem';
import type { Caller } from './caller';
import type { GuardedRequest } from './current-caller';
import { SessionCookie } from './session-cookie';
import { SessionsService } from './sessions/sessions.service';
import { TokensService } from './tokens/tokens.service';

const BEARER = /^bearer\b */i;
const BEFORE_SECOND_FACTOR = 'before-second-factor';

/** Opens a route to a user who has yet to set up the second factor that their side requires. */
export function BeforeSecondFactor(): MethodDecorator {
  return SetMetadata(BEFORE_SECOND_FACTOR, true);
}

/**
 * Refuses a change that another site could have made a browser send. A page of another origin
 * cannot add a header without a CORS permission, and this server gives none.
 */
function checkNotForged({ method, headers }: GuardedRequest): void {
  if (method === 'GET' || method === 'HEAD' || headers['x-requested-with'] === 'bidasoa') return;
  const detail = 'A change made with a cookie needs the header "X-Requested-With: bidasoa".';
  throw new Problem(403, 'csrf', detail);
}

function unauthenticated(detail: string): Problem {
  return new Problem(401, 'unauthenticated', detail);
}

/**
 * Closes every route that does not say who may call it. Nothing is cached, so a deactivated user
 * or a revoked token is refused at once, by every instance.
 */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly tokens: TokensService,
    private readonly sessions: SessionsService,
    private readonly cookie: SessionCookie,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const route = [context.getHandler(), context.getClass()];
    const access = this.reflector.getAllAndOverride<Access | undefined>(ACCESS, route) ?? [];
    if (access === 'public') return true;

    const request = context.switchToHttp().getRequest<GuardedRequest>();
    // A reverse proxy may add Basic authentication in front of the pages.
    const caller = BEARER.test(request.headers.authorization ?? '')
      ? await this.byToken(request)
      : await this.bySession(request, context);
    // Set first, so that the log of a refusal can say who was refused.
    request.caller = caller;
    if (!access.includes(caller.role)) {
      throw new Problem(403, 'forbidden', `The role ${caller.role} may not do this.`);
    }
    return true;
  }

  private async byToken(request: GuardedRequest): Promise<Caller> {
    const token = request.headers.authorization?.replace(BEARER, '') ?? '';
    const found = await this.tokens.callerOf(token);
    if (!found) throw unauthenticated('This API token is unknown, expired or revoked.');
    const { tokenExpiresAt, tokenCreatedAt, ...caller } = found;
    request.tokenExpiresAt = tokenExpiresAt;
    request.tokenCreatedAt = tokenCreatedAt;
    return caller;
  }

  private async bySession(request: GuardedRequest, context: ExecutionContext): Promise<Caller> {
    const secret = this.cookie.read(request);
    if (!secret) throw unauthenticated('Sign in, or send "Authorization: Bearer TOKEN".');
    checkNotForged(request);
    // A page that polls by itself says so, or an open tab would never be idle.
    const isActivity = request.headers['x-background'] === undefined;
    const session = await this.sessions.callerOf(secret, isActivity);
    if (!session) throw unauthenticated('Your session has ended. Sign in again.');

    const { sessionId, lacksSecondFactor, ...caller } = session;
    if (lacksSecondFactor && !this.reflector.get(BEFORE_SECOND_FACTOR, context.getHandler())) {
      const detail = 'Your Administration requires a second factor. Sign in again to set it up.';
      throw new Problem(401, 'second-factor-setup-required', detail);
    }
    request.sessionId = sessionId;
    return caller;
  }
}
