import type { Role } from '../../../platform/http/access';
import { invalid } from '../../../platform/problems/problem';

/** An operator's account names its operator, and no other account does. */
export function checkOperatorFitsRole(role: Role, hasOperator: boolean): void {
  if (role === 'operator' && !hasOperator) {
    const message = 'is required for the role operator';
    throw invalid([{ field: 'operator', code: 'operator-required', message }]);
  }
  if (role !== 'operator' && hasOperator) {
    const message = 'goes with the role operator only';
    throw invalid([{ field: 'operator', code: 'operator-not-allowed', message }]);
  }
}
