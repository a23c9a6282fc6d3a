import { type Caller, isStaff } from '../../accounts/caller';
import type { Sql, Transaction } from '../../../platform/database/sql';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const REFERENCE = /^(FR|ES)-\d{4}-\d{6,12}$/i;

const IDENTIFY = {
  name: 'identify-requests',
  text: `
    SELECT id, reference FROM requests
    WHERE (id = ANY ($1::uuid[]) OR reference = ANY ($2::text[])) AND ($3 OR operator_id = $4)`,
};

// Always in the same order, so that two bulk acts cannot deadlock.
const LOCK = {
  name: 'lock-requests',
  text: `SELECT FROM request_states WHERE request_id = ANY ($1::uuid[]) ORDER BY request_id FOR UPDATE`,
};

/** For each id or reference, the request's id; undefined if it is absent or not the caller's to see. */
export async function identifyRequests(
  sql: Sql,
  caller: Caller,
  names: readonly string[],
): Promise<(string | undefined)[]> {
  const ids = names.filter((name) => UUID.test(name));
  const references = names.filter((name) => REFERENCE.test(name)).map((name) => name.toUpperCase());
  const rows = await sql.query<{ id: string; reference: string }>(IDENTIFY, [
    ids,
    references,
    isStaff(caller),
    caller.operatorId,
  ]);
  const known = new Map<string, string>();
  for (const { id, reference } of rows) known.set(id, id).set(reference.toLowerCase(), id);
  return names.map((name) => known.get(name.toLowerCase()));
}

export async function lockRequests(tx: Transaction, ids: readonly string[]): Promise<void> {
  await tx.query(LOCK, [ids]);
}
