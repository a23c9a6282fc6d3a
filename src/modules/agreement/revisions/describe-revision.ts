import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import type { AgreementActDto } from '../acts/act.dto';
import { mayActFor, type Viewpoint } from '../acts/viewpoint';
import { keepsRecord } from '../authority';
import { REVISION_DECISIONS, type RevisionDecision, type RevisionDto } from './revision.dto';
import type { Revision } from '../history/revision.entity';

/** Section 7 asks for each side's consent: the proposer gave its own by proposing. */
export function deciderOf({ proposedBy }: Revision, decision: RevisionDecision): Country {
  return decision === 'retract' ? proposedBy : neighbourOf(proposedBy);
}

export function describeRevision(
  revision: Revision,
  acts: AgreementActDto[],
  viewpoint: Viewpoint,
): RevisionDto {
  const { caller, today } = viewpoint;
  const { id, proposedBy, effectiveFrom, responseDays, reminderDays, rollOver, holidays } =
    revision;
  const undecided = revision.status === 'pending';
  const lapsed = undecided && effectiveFrom < today;
  const isOpen = (decision: RevisionDecision): boolean =>
    // A consent that came in time by letter can still be entered after the lapse.
    (lapsed ? keepsRecord(viewpoint) && decision === 'accept' : undecided) &&
    mayActFor(deciderOf(revision, decision), viewpoint);
  return {
    id,
    status: lapsed ? 'lapsed' : revision.status,
    proposedBy,
    effectiveFrom,
    terms: { responseDays, reminderDays, rollOver, holidays },
    acts,
    actions: caller.role === 'admin' ? REVISION_DECISIONS.filter(isOpen) : [],
  };
}
