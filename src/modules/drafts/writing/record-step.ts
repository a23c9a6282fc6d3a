import type { Caller } from '../../accounts/caller';
import type { Transaction } from '../../../platform/database/sql';
import type { DraftActType } from '../draft-act.entity';

const RECORD = `
  INSERT INTO draft_acts (type, administration, operator_id, draft_ids, reason, recorded_by, recorded_at)
  SELECT $2, administration, operator_id, array_agg(id ORDER BY position), $3, $4, (SELECT legal_now())
  FROM drafts WHERE id = ANY ($1::uuid[]) GROUP BY administration, operator_id`;

/** One row for each operator, however many drafts: a file of hundreds is announced once. */
export async function recordStep(
  tx: Transaction,
  caller: Caller,
  type: DraftActType,
  ids: string[],
  reason?: string,
): Promise<void> {
  await tx.query(RECORD, [ids, type, reason, caller.userId]);
}
