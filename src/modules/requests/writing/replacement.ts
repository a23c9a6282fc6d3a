import type { Caller } from '../../accounts/caller';
import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { type FieldIssue, Problem } from '../../../platform/problems/problem';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { outcomeOn } from '../../../domain/procedure/standing';
import { identifyRequests, lockRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';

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

const LIVE_REPLACEMENT = `
  SELECT reference FROM requests JOIN request_states ON request_id = id
  WHERE replaces_id = $1 AND recorded_status NOT IN ('refused', 'withdrawn')`;

/** `name` is an id or a reference. The lock keeps a second replacement out until the commit. */
export async function lockReplaced(
  tx: Transaction,
  caller: Caller,
  name: string,
): Promise<Replaced | undefined> {
  const [id] = await identifyRequests(tx, caller, [name]);
  if (!id) return undefined;
  await lockRequests(tx, [id]);
  const { state, particulars } = (await loadDossiers(tx, [id]))[0]!;
  const [successor] = await tx.query<{ reference: string }>(LIVE_REPLACEMENT, [id]);
  return {
    id,
    reference: particulars.reference,
    requester: state.requester,
    operatorId: particulars.operator?.id ?? null,
    lodgedOn: state.lodged.on,
    isOpen: !outcomeOn(state, dayOf(await legalNow(tx))),
    successor: successor?.reference,
  };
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
  if (successor) {
    const message = `${reference} already has a replacement, ${successor}. Replace or withdraw that one.`;
    throw conflict(field, 'already-replaced', message, successor);
  }
}

function conflict(field: string, code: string, message: string, reference: string): Problem {
  const params = { reference };
  return new Problem(409, code, message, { params, errors: [{ field, code, message, params }] });
}
