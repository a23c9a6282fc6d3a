import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Caller } from './caller';
import type { Origin } from './log/origin';

/** A request that has passed the access guard. A public route has no caller. */
export interface GuardedRequest extends FastifyRequest {
  caller?: Caller;
  /** Set when the caller came with a cookie and not with a token. */
  sessionId?: string;
  /** Set when the caller came with a token that expires. */
  tokenExpiresAt?: Date | null;
  /** Set when the caller came with a token. */
  tokenCreatedAt?: Date;
}

function requestOf(context: ExecutionContext): GuardedRequest {
  return context.switchToHttp().getRequest<GuardedRequest>();
}

export const CurrentCaller = createParamDecorator((_: unknown, context): Caller => {
  const { caller } = requestOf(context);
  if (!caller) throw new Error('A public route has no caller.');
  return caller;
});

export const CurrentOrigin = createParamDecorator((_: unknown, context): Origin => {
  const { caller, ip } = requestOf(context);
  return { actor: caller?.email ?? null, address: ip, fromCommandLine: false };
});

export const CurrentSessionId = createParamDecorator(
  (_: unknown, context): string | undefined => requestOf(context).sessionId,
);

export const CurrentTokenCreation = createParamDecorator(
  (_: unknown, context): Date | undefined => requestOf(context).tokenCreatedAt,
);
