import type { Sql, Statement, Transaction } from '../../../platform/database/sql';
import type { Station } from '../../../domain/stations/station';
import type { Screening } from '../screening';
import type { Outcome } from '../threads/worker';

const READ: Statement = {
  name: 'read-screening',
  text: `
    SELECT r.station, s.result FROM requests r LEFT JOIN screenings s ON s.request_id = r.id
    WHERE r.id = $1`,
};

// The lock is on the screening alone, which no act touches.
const CLAIM: Statement = {
  name: 'claim-pending-screenings',
  text: `
    SELECT request_id AS id, (SELECT station FROM requests WHERE id = request_id)
    FROM screenings WHERE result IS NULL AND failure IS NULL
    ORDER BY request_id LIMIT $1 FOR UPDATE SKIP LOCKED`,
};

// The first result stands, whoever computes another.
const KEEP: Statement = {
  name: 'keep-screenings',
  text: `
    UPDATE screenings s
    SET result = given.outcome -> 'result', failure = given.outcome ->> 'failure',
        margin_db = (given.outcome #>> '{result,marginDb}')::double precision
    FROM unnest($1::uuid[], $2::jsonb[]) AS given (id, outcome)
    WHERE s.request_id = given.id AND s.result IS NULL`,
};

export async function readScreening(
  sql: Sql,
  requestId: string,
): Promise<{ station: Station; result: Screening | null }> {
  const [row] = await sql.query<{ station: Station; result: Screening | null }>(READ, [requestId]);
  return row!;
}

/** Requests not yet screened, which other instances pass over until the transaction ends. */
export function claimPending(
  tx: Transaction,
  limit: number,
): Promise<{ id: string; station: Station }[]> {
  return tx.query(CLAIM, [limit]);
}

export async function keepOutcomes(sql: Sql, ids: string[], outcomes: Outcome[]): Promise<void> {
  await sql.query(KEEP, [ids, outcomes.map((outcome) => JSON.stringify(outcome))]);
}
