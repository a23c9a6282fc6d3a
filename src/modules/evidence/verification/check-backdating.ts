import type { Transaction } from '../../../platform/database/sql';
import type { Head } from '../checkpoints/journal';
import { THE_AGREEMENT } from './check-agreement';
import type { Reading } from './check-journal';
import { Coverage, type Listing } from './coverage';
import type { Dated } from './date-faults';
import type { Report } from './report';

const PAGE = 2000;

const CREATE_GIVEN_HEADS = `
  CREATE TEMPORARY TABLE IF NOT EXISTS given_heads (
    checkpoint integer, reference text COLLATE "C", sequence integer) ON COMMIT DROP`;

const STORED_HEADS = 'SELECT checkpoint, reference, sequence FROM checkpoint_heads';

// A cursor over one join, since `checkpoint_heads` has no index by which to look up a request.
const declareHistories = (heads: string): string => `
  DECLARE dated_histories NO SCROLL CURSOR FOR
  SELECT r.reference, e.events, coalesce(h.listings, '[]') AS listings
  FROM requests r
  JOIN (
    SELECT request_id, json_agg(json_build_array(
      sequence, type, round(date_part('epoch', recorded_at) * 1000))) AS events
    FROM events GROUP BY request_id) e ON e.request_id = r.id
  LEFT JOIN (
    SELECT reference, json_agg(json_build_array(checkpoint, sequence)) AS listings
    FROM (${heads}) heads GROUP BY reference) h ON h.reference = r.reference COLLATE "C"`;

interface History {
  reference: string;
  events: [sequence: number, type: string, recordedAt: number][];
  listings: Listing[];
}

/** Sets aside the list of a checkpoint that only a file holds. It could be too long for the memory. */
export async function keepGivenHeads(
  tx: Transaction,
  checkpoint: number,
  heads: Head[],
): Promise<void> {
  await tx.query(CREATE_GIVEN_HEADS);
  await tx.query('INSERT INTO given_heads SELECT $1, * FROM unnest($2::text[], $3::integer[])', [
    checkpoint,
    heads.map(([reference]) => reference),
    heads.map(([, sequence]) => sequence),
  ]);
}

async function checkAgainst(
  tx: Transaction,
  readings: Reading[],
  heads: string,
  report: Report,
): Promise<void> {
  if (readings.length === 0) return;
  const coverage = new Coverage(readings);
  const acts = await tx.query<Dated>(
    'SELECT sequence, type, recorded_at AS "recordedAt" FROM agreement_acts WHERE isfinite(recorded_at) ORDER BY sequence',
  );
  for (const fault of coverage.actFaults(acts)) report.fail(THE_AGREEMENT, fault);

  // Tables that were just restored have no statistics, and a nested loop over them would take hours.
  await tx.query('SET LOCAL enable_nestloop = off');
  await tx.query(declareHistories(heads));
  await tx.query('SET LOCAL enable_nestloop = DEFAULT');
  for (let isLast = false; !isLast;) {
    const page = await tx.query<History>(`FETCH ${PAGE} FROM dated_histories`);
    for (const { reference, events, listings } of page) {
      const dated = events.map(([sequence, type, at]) => ({
        sequence,
        type,
        recordedAt: new Date(at),
      }));
      for (const fault of coverage.eventFaults(dated, listings)) report.fail(reference, fault);
    }
    isLast = page.length < PAGE;
  }
  await tx.query('CLOSE dated_histories');
}

/**
 * Holds every history against the checkpoints that the database has. Where the files have others,
 * it does so again with those in their place, to name what the removal was meant to hide.
 */
export async function checkBackdating(
  tx: Transaction,
  held: Reading[],
  onlyGiven: Reading[],
  report: Report,
): Promise<void> {
  await checkAgainst(tx, held, STORED_HEADS, report);
  if (onlyGiven.length === 0) return;
  const fork = onlyGiven.reduce((low, { statement }) => Math.min(low, statement.number), Infinity);
  await tx.query(CREATE_GIVEN_HEADS);
  await checkAgainst(
    tx,
    [...held.filter(({ statement }) => statement.number < fork), ...onlyGiven],
    `${STORED_HEADS} WHERE checkpoint < ${fork} UNION ALL TABLE given_heads`,
    report,
  );
}
