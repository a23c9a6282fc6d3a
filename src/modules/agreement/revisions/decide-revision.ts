import type { Transaction } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import { type Day, startOf } from '../../../domain/procedure/calendar';
import { type Acting, requireNotBefore, requireSide } from '../acts/acting';
import { findSubject } from '../acts/find-subject';
import { recordAct } from '../acts/record-act';
import { deciderOf } from './describe-revision';
import type { RevisionDecision } from './revision.dto';
import { Revision } from '../history/revision.entity';

const TYPES = {
  accept: 'revision-accepted',
  decline: 'revision-declined',
  retract: 'revision-retracted',
} as const;

/** Requests keep their terms, so a consent entered late must not claim days that have some. */
async function requireNothingLodgedSince(tx: Transaction, effectiveFrom: Day): Promise<void> {
  const [lodged] = await tx.query<{ reference: string }>(
    'SELECT reference FROM requests WHERE lodged_at >= $1 ORDER BY lodged_at LIMIT 1',
    [startOf(effectiveFrom)],
  );
  if (!lodged) return;
  const { reference } = lodged;
  const detail = `${reference} was lodged since ${effectiveFrom} and keeps its terms. Record the revision again, from today.`;
  throw new Problem(409, 'revision-over-lodged', detail, { params: { reference, effectiveFrom } });
}

export async function decideRevision(
  tx: Transaction,
  acting: Acting,
  id: string,
  decision: RevisionDecision,
): Promise<Revision> {
  const revision = await findSubject(tx, Revision, id, 'revision');
  const { effectiveFrom } = revision;
  requireSide(acting, deciderOf(revision, decision));
  if (revision.status !== 'pending') {
    throw new Problem(409, 'revision-decided', `This revision was already ${revision.status}.`);
  }
  requireNotBefore(acting, revision.proposedOn, 'the proposal');
  if (acting.day > effectiveFrom) {
    const detail = `This revision lapsed: it had no consent by ${effectiveFrom}. Propose it again.`;
    throw new Problem(409, 'revision-lapsed', detail, { params: { effectiveFrom } });
  }
  if (decision === 'accept' && effectiveFrom < acting.today) {
    await requireNothingLodgedSince(tx, effectiveFrom);
  }
  return recordAct(tx, acting, Revision, revision.id, { type: TYPES[decision] });
}
