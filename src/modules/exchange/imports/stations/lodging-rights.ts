import { COUNTRIES, type Country } from '../../../../domain/procedure/parties';
import type { FieldIssue } from '../../../../platform/problems/problem';
import { text } from '../../../../platform/validation/text-rule';
import { type Caller, isStaff } from '../../../accounts/caller';
import { Operator, operatorKey } from '../../../accounts/storage/operator.entity';
import type { ReadRow } from '../../reading/reading';

/** Who sends a file, and for which Administration. */
export interface Sender {
  caller: Caller;
  requester: Country;
}

const THEIR_REFERENCE = text({ max: 60 });

function abroad(requester: Country): FieldIssue {
  const message = `must be ${requester}: each Administration lodges its own stations`;
  return { field: 'country', code: 'row-abroad', message, params: { requester } };
}

function unknownOperator({ caller, requester }: Sender): FieldIssue {
  // An operator is not told whether another exists.
  if (!isStaff(caller)) {
    return { field: 'operator', code: 'not-your-operator', message: 'must be your own, or empty' };
  }
  const message = `is not the name of an operator of ${requester}`;
  return {
    field: 'operator',
    code: 'unknown-operator',
    message,
    params: { administration: requester },
  };
}

/** Adds the errors that depend on who sends the file, so that a clean preview can be committed. */
export function checkLodgingRights(
  sender: Sender,
  itsOperators: Operator[],
  rows: ReadRow[],
  notOwn = abroad,
): void {
  const { caller, requester } = sender;
  const operators = itsOperators.filter(({ id }) => isStaff(caller) || id === caller.operatorId);
  const names = new Map(operators.map(({ nameKey, name }) => [nameKey, name]));
  const isIncoming = requester !== caller.administration;

  for (const row of rows) {
    const { station, operator, reference, errors } = row;
    if (COUNTRIES.includes(station.country as Country) && station.country !== requester) {
      errors.push(notOwn(requester));
      continue;
    }
    const known = operator && names.get(operatorKey(operator));
    if (known) row.operator = known;
    else if (operator) errors.push(unknownOperator(sender));
    const fault = isIncoming && reference && THEIR_REFERENCE.check(reference, {});
    if (fault) errors.push({ field: 'reference', ...fault });
  }
}
