import { createHash, type KeyObject } from 'node:crypto';
import { readAgreementHead } from '../../agreement/history/chain';
import { legalNow } from '../../../platform/database/clock';
import type { Sql, Transaction } from '../../../platform/database/sql';
import { dayOf } from '../../../domain/procedure/calendar';
import { readOrigin } from '../signing/origin';
import { signed } from '../signing/signature';
import { outlastActsInFlight } from './acts-in-flight';
import { CheckpointEntity } from './checkpoint.entity';
import { CHECKPOINT_FORMAT, digestOfStatement, headLines, type Statement } from './journal';
import { latestStatement, storedHeads } from './stored-checkpoints';

// Not `>=`: one that was signed while the clock was years ahead would stop all those until then.
const IS_DUE = {
  name: 'checkpoint-is-due',
  text: `
    SELECT NOT EXISTS (SELECT FROM checkpoints WHERE day = $1)
      AND ((SELECT min(reference) FROM requests) IS NOT NULL
        OR EXISTS (SELECT FROM agreement_acts)) AS due`,
};

const TRY_LOCK = `SELECT pg_try_advisory_xact_lock(hashtext('bidasoa checkpoint')) AS locked`;

// Chains are compared with what was signed before, not picked by their time: an act that was still
// being committed during the last checkpoint would be missed for good.
const LIST_MOVED_HEADS = `
  WITH listed AS (
    INSERT INTO checkpoint_heads (checkpoint, reference, sequence, digest)
    SELECT $1, r.reference, s.sequence, s.digest
    FROM requests r JOIN request_states s ON s.request_id = r.id
    WHERE NOT EXISTS (
      SELECT FROM checkpoint_heads h WHERE h.reference = r.reference AND h.sequence = s.sequence)
    RETURNING 1)
  SELECT (SELECT count(*) FROM requests)::integer AS requests, count(*)::integer AS heads FROM listed`;

/** Once a day, from the first request or act on the agreement. */
export async function isCheckpointDue(sql: Sql, now?: Date): Promise<boolean> {
  const [row] = await sql.query<{ due: boolean }>(IS_DUE, [dayOf(now ?? (await legalNow(sql)))]);
  return row!.due;
}

/**
 * Undefined if another instance is signing today's, or has, or if an old act is still in flight.
 * No act waits for this.
 */
export async function signCheckpoint(
  tx: Transaction,
  key: KeyObject,
): Promise<Statement | undefined> {
  const [lock] = await tx.query<{ locked: boolean }>(TRY_LOCK);
  const now = lock!.locked ? await outlastActsInFlight(tx) : undefined;
  if (!now || !(await isCheckpointDue(tx, now))) return undefined;

  const previous = await latestStatement(tx);
  const number = (previous?.number ?? 0) + 1;
  // Expecting few heads, the planner would scan the table that it is filling once for each request.
  await tx.query('SET LOCAL enable_nestloop = off');
  const [counts] = await tx.query<Pick<Statement, 'requests' | 'heads'>>(LIST_MOVED_HEADS, [
    number,
  ]);
  await tx.query('ANALYZE checkpoint_heads');
  const headsHash = createHash('sha256');
  for await (const heads of storedHeads(tx, number)) headsHash.update(headLines(heads));
  const agreement = await readAgreementHead(tx);

  const statement = signed(
    {
      format: CHECKPOINT_FORMAT,
      ...(await readOrigin(tx)),
      number,
      day: dayOf(now),
      madeAt: now.toISOString(),
      ...counts!,
      headsDigest: headsHash.digest('hex'),
      agreementActs: agreement.sequence,
      agreementDigest: agreement.digest,
      previous: previous ? digestOfStatement(previous) : null,
    },
    key,
  );
  await tx.manager.insert(CheckpointEntity, { ...statement, madeAt: now });
  return statement;
}
