import type { Caller } from '../../accounts/caller';
import type { Transaction } from '../../../platform/database/sql';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import type { Station } from '../../../domain/stations/station';
import type { DraftSelectionDto } from '../draft-input.dto';
import { STEPS, viewerOf, VISIBLE } from '../draft-rules';
import type { DraftAction } from '../draft.dto';
import type { DraftStatus } from '../draft.entity';

export interface LockedDraft {
  id: string;
  operatorId: string;
  operator: string;
  status: DraftStatus;
  station: Station;
  replaces: string | null;
  submittedAt: Date;
}

// Always in the same order, so that two steps at once cannot deadlock.
const LOCK = `
  SELECT d.id, operator_id AS "operatorId", operators.name AS operator, status, station,
    replaces_id AS replaces, submitted_at AS "submittedAt"
  FROM drafts d JOIN operators ON operators.id = d.operator_id
  WHERE ${VISIBLE} AND (d.id = ANY ($4::uuid[]) OR submission_id = $5)
  ORDER BY position FOR UPDATE OF d`;

/** The drafts on which `action` is to be taken. It is taken on all that are named, or on none. */
export async function lockDrafts(
  tx: Transaction,
  caller: Caller,
  { ids, submissionId }: DraftSelectionDto,
  action: DraftAction,
): Promise<LockedDraft[]> {
  if (!ids === !submissionId) {
    const message = 'give either ids or submissionId';
    throw invalid([{ field: 'ids', code: 'ids-or-submission', message }]);
  }
  const drafts = await tx.query<LockedDraft>(LOCK, [...viewerOf(caller), ids, submissionId]);
  if (drafts.length < (ids ? new Set(ids).size : 1)) throw notFound('draft');
  const from = ids ? STEPS[action].from : ['submitted'];
  const isReady = ({ status }: LockedDraft): boolean => from.includes(status);
  const ready = drafts.filter(isReady);
  const obstacle = drafts.find((draft) => !isReady(draft));
  if (obstacle && (ids || ready.length === 0)) {
    const { name } = obstacle.station;
    const detail = `The draft ${name} was already ${obstacle.status}. Nothing was changed.`;
    throw new Problem(409, 'draft-not-waiting', detail, { params: { name } });
  }
  return ready;
}
