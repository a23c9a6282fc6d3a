import { applyDecorators, createParamDecorator, HttpCode, Post, type Type } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import type { GuardedRequest } from '../../accounts/current-caller';
import { documentKeyHeader, type KeyedCall, keyedCallOf } from '../../../platform/idempotency/call';

/** Who acts, and under which Idempotency-Key. */
export interface ActCall {
  caller: Caller;
  keyed: KeyedCall | null;
}

export const Calling = createParamDecorator(
  (_data, context): ActCall => {
    const request = context.switchToHttp().getRequest<GuardedRequest>();
    return { caller: request.caller!, keyed: keyedCallOf(request) };
  },
  [documentKeyHeader],
);

/** `POST :id/VERB`, which answers with its subject as it now stands. */
export function Decision(verb: string, summary: string, type: Type): MethodDecorator {
  return applyDecorators(
    Post(`:id/${verb}`),
    HttpCode(200),
    ApiOperation({ summary }),
    ApiOkResponse({ type }),
  );
}
