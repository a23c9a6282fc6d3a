import type { Caller } from '../../accounts/caller';
import { legalNow } from '../../database/clock';
import type { Transaction } from '../../database/sql';
import { invalid, Problem } from '../../problems/problem';
import { dayOf } from '../../procedure/calendar';
import type { Country } from '../../procedure/parties';
import { outcomeOn } from '../../procedure/standing';
import type { Particulars } from '../history/recorded-event';
import { identifyRequests, lockRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';

export interface Replacement {
  /** The id or the reference of the earlier request. */
  replaces: string;
  requester: Country;
  operatorId: string | null;
  field: string;
}

const LIVE_REPLACEMENT = `
  SELECT reference FROM requests JOIN request_states ON request_id = id
  WHERE replaces_id = $1 AND recorded_status NOT IN ('refused', 'withdrawn')`;

/** A change names a closed request of the same requester and operator that has no other successor. */
export async function checkReplacement(
  tx: Transaction,
  caller: Caller,
  { replaces, requester, operatorId, field }: Replacement,
): Promise<Particulars['replaces']> {
  const [id] = await identifyRequests(tx, caller, [replaces]);
  if (!id) throw invalid([{ field, code: 'unknown-request', message: 'names no request' }]);
  await lockRequests(tx, [id]);
  const { state, particulars } = (await loadDossiers(tx, [id]))[0]!;
  const { reference, operator } = particulars;

  if (state.requester !== requester || (operator?.id ?? null) !== operatorId) {
    const message = `must be a request of the same Administration and operator, which ${reference} is not`;
    throw invalid([{ field, code: 'replaces-another-party', message, params: { reference } }]);
  }
  if (!outcomeOn(state, dayOf(await legalNow(tx)))) {
    throw conflict(
      field,
      'replaces-open-request',
      `${reference} is still open. It can be replaced once it is closed or withdrawn.`,
      reference,
    );
  }
  const [successor] = await tx.query<{ reference: string }>(LIVE_REPLACEMENT, [id]);
  if (successor) {
    throw conflict(
      field,
      'already-replaced',
      `${reference} already has a replacement, ${successor.reference}. Replace or withdraw that one.`,
      successor.reference,
    );
  }
  return { id, reference };
}

function conflict(field: string, code: string, message: string, reference: string): Problem {
  const params = { reference };
  return new Problem(409, code, message, { params, errors: [{ field, code, message, params }] });
}
