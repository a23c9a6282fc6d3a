import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { viewerOf, VISIBLE } from '../draft-rules';
import type { DraftSummaryDto, WaitingSubmissionDto } from '../draft.dto';

const COUNTS = `
  SELECT count(*) FILTER (WHERE status = 'submitted')::integer AS submitted,
    count(*) FILTER (WHERE status = 'returned')::integer AS returned
  FROM drafts d WHERE ${VISIBLE} AND status IN ('submitted', 'returned')`;

const WAITING = `
  SELECT submission_id AS "submissionId", operators.name AS operator, count(*)::integer AS count,
    min(station ->> 'name') AS name, max(submitted_at) AS "submittedAt"
  FROM drafts d JOIN operators ON operators.id = d.operator_id
  WHERE ${VISIBLE} AND status = 'submitted'
  GROUP BY 1, 2 ORDER BY min(submitted_at), min(position) LIMIT 200`;

type Waiting = Omit<WaitingSubmissionDto, 'submittedAt'> & { submittedAt: Date };

export async function summariseDrafts(sql: Sql, caller: Caller): Promise<DraftSummaryDto> {
  const [counts] = await sql.query<{ submitted: number; returned: number }>(
    COUNTS,
    viewerOf(caller),
  );
  const waiting = await sql.query<Waiting>(WAITING, viewerOf(caller));
  return {
    ...counts!,
    submissions: waiting.map((row) => ({ ...row, submittedAt: row.submittedAt.toISOString() })),
  };
}
