import { invalid, Problem } from './problem';
import type { Refusal } from '../../domain/procedure/refusal';

const HTTP_STATUSES = { 'not-your-act': 403, 'no-such-thing': 404, 'not-in-this-state': 409 };

export function problemOf(refusal: Refusal): Problem {
  const { code, message, params } = refusal;
  if (refusal.ground === 'bad-field')
    return invalid([{ field: refusal.field, code, message, params }]);
  return new Problem(HTTP_STATUSES[refusal.ground], code, message, { params });
}
