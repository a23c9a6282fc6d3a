import type { Statement, Transaction } from '../../platform/database/sql';
import type { Country } from '../../domain/procedure/parties';

// SKIP LOCKED lets instances share the work. A request that an act holds is left to the next tick.

const CLAIM_EXPIRIES: Statement = {
  name: 'claim-expiries',
  text: `
    SELECT request_id AS id FROM request_states
    WHERE expiry_due_at <= (SELECT legal_now()) AND request_id <> ALL ($2::uuid[])
    ORDER BY expiry_due_at LIMIT $1 FOR UPDATE SKIP LOCKED`,
};

const CLAIM_REMINDERS: Statement = {
  name: 'claim-reminders',
  text: `
    SELECT request_id AS id FROM request_states
    WHERE requester = $3 AND remind_from <= (SELECT legal_now()) AND request_id <> ALL ($2::uuid[])
    ORDER BY remind_from LIMIT $1 FOR UPDATE SKIP LOCKED`,
};

/** Locks up to `limit` due requests, the longest due first, and returns their ids. */
export type Claim = (tx: Transaction, limit: number, except: string[]) => Promise<string[]>;

async function claim(tx: Transaction, statement: Statement, values: unknown[]): Promise<string[]> {
  return (await tx.query<{ id: string }>(statement, values)).map(({ id }) => id);
}

export const claimExpiries: Claim = (tx, limit, except) =>
  claim(tx, CLAIM_EXPIRIES, [limit, except]);

export function claimRemindersOf(requester: Country): Claim {
  return (tx, limit, except) => claim(tx, CLAIM_REMINDERS, [limit, except, requester]);
}
