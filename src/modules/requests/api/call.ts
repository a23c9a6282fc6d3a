import { createParamDecorator } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import type { GuardedRequest } from '../../accounts/current-caller';
import { preferredLanguage } from '../../../platform/http/lang';
import { documentKeyHeader, type KeyedCall, keyedCallOf } from '../../../platform/idempotency/call';
import { invalid } from '../../../platform/problems/problem';
import { IsQueryFlag } from '../../../platform/validation/decorators';
import { validate } from '../../../platform/validation/validate';
import type { Viewer } from '../views/request-view';

export interface ActingViewer extends Viewer {
  keyed: KeyedCall | null;
  dryRun: boolean;
}

class ActQuery {
  @IsQueryFlag({ optional: true, description: 'Answers as the act would, and keeps nothing.' })
  dryRun?: boolean;
}

const documentQuery: ParameterDecorator = (target, method) => {
  ApiQuery({ type: ActQuery })(target, method!, Object.getOwnPropertyDescriptor(target, method!)!);
};

function viewerOf({ caller, headers }: GuardedRequest): Viewer {
  return { caller: caller!, language: preferredLanguage(headers['accept-language']) };
}

/** Who is reading, and in which language. */
export const Reading = createParamDecorator((_data, context) =>
  viewerOf(context.switchToHttp().getRequest()),
);

/** The same for an act, with its Idempotency-Key and `?dryRun`. */
export const Acting = createParamDecorator(
  (_data, context): ActingViewer => {
    const request = context.switchToHttp().getRequest<GuardedRequest>();
    const { value, errors } = validate(ActQuery, { ...(request.query as object) });
    if (errors.length > 0) throw invalid(errors);
    return { ...viewerOf(request), keyed: keyedCallOf(request), dryRun: value.dryRun ?? false };
  },
  [documentKeyHeader, documentQuery],
);
