import type { AgreementAct } from './agreement-act.entity';
import { APPROVAL_OF, type Arrangement } from './arrangement.entity';
import type { Deed } from './deed';
import type { Revision } from './revision.entity';
import type { WithdrawalNotice } from './withdrawal-notice.entity';

export function subjectIdOf(act: AgreementAct): string {
  return (act.revisionId ?? act.noticeId ?? act.arrangementId)!;
}

/** What an act sets in its subject's row. The writer stores just this, and `verify` replays it. */
export function projectAct(
  act: AgreementAct,
): Partial<Revision> | Partial<WithdrawalNotice> | Partial<Arrangement> {
  const { administration: side, occurredOn: day } = act;
  const opening = { id: subjectIdOf(act), position: String(act.sequence) };
  const deed = act as Deed;
  switch (deed.type) {
    case 'revision-proposed': {
      const { effectiveFrom, terms } = deed.data;
      const proposal = { proposedBy: side, proposedOn: day, effectiveFrom, ...terms };
      return { ...opening, ...proposal, status: 'pending', decidedOn: null };
    }
    case 'revision-accepted':
      return { status: 'accepted', decidedOn: day };
    case 'revision-declined':
      return { status: 'declined', decidedOn: day };
    case 'revision-retracted':
      return { status: 'retracted', decidedOn: day };
    case 'notice-given':
      return { ...opening, givenBy: side, givenOn: day, ...deed.data, retractedOn: null };
    case 'notice-retracted':
      return { retractedOn: day };
    case 'arrangement-registered': {
      const { frenchOperator, spanishOperator, ...particulars } = deed.data;
      return {
        ...opening,
        ...particulars,
        frenchOperatorId: frenchOperator.id,
        spanishOperatorId: spanishOperator.id,
        approvedByFranceOn: null,
        approvedBySpainOn: null,
        revokedOn: null,
      };
    }
    case 'arrangement-approved':
      return { [APPROVAL_OF[side]]: day };
    case 'arrangement-revoked':
      return { revokedOn: day };
  }
}
