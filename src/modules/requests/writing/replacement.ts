import type { FieldIssue } from '../../../domain/field-issue';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { Problem } from '../../../platform/problems/problem';

interface Party {
  requester: Country;
  operatorId: string | null;
}

/** The earlier request that a lodging or a draft changes. */
export interface Replaced extends Party {
  id: string;
  reference: string;
  lodgedOn: Day;
  isOpen: boolean;
  /** The reference of a replacement that is open or agreed. */
  successor: string | undefined;
}

/** A change names a request of the same requester and operator. */
export function faultOfReplaced(
  replaced: Replaced | undefined,
  { requester, operatorId }: Party,
  field: string,
): FieldIssue[] {
  if (!replaced) return [{ field, code: 'unknown-request', message: 'names no request' }];
  if (replaced.requester === requester && replaced.operatorId === operatorId) return [];
  const { reference } = replaced;
  const message = `must be a request of the same Administration and operator, which ${reference} is not`;
  return [{ field, code: 'replaces-another-party', message, params: { reference } }];
}

/** That request must be closed, and have no other successor. */
export function requireReplaceable(
  { reference, isOpen, successor }: Replaced,
  field: string,
): void {
  if (isOpen) {
    const message = `${reference} is still open. It can be replaced once it is closed or withdrawn.`;
    throw conflict(field, 'replaces-open-request', message, reference);
  }
  if (successor) throw alreadyReplaced(reference, successor, field);
}

export function alreadyReplaced(reference: string, successor: string, field: string): Problem {
  const message = `${reference} already has a replacement, ${successor}. Replace or withdraw that one.`;
  return conflict(field, 'already-replaced', message, successor);
}

function conflict(field: string, code: string, message: string, reference: string): Problem {
  const params = { reference };
  return new Problem(409, code, message, { params, errors: [{ field, code, message, params }] });
}
