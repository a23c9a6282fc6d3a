import type { Day } from '../../../domain/procedure/calendar';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { isStaff } from '../../accounts/caller';
import type { AgreementActDto } from '../acts/act.dto';
import { mayActFor, type Viewpoint } from '../acts/acting';
import { APPROVAL_OF, type Arrangement } from '../history/arrangement.entity';
import type { ArrangementDto, ArrangementStatus } from './arrangement.dto';

function statusOn(day: Day, arrangement: Arrangement): ArrangementStatus {
  if (arrangement.revokedOn) return 'revoked';
  if (arrangement.endsOn && arrangement.endsOn < day) return 'expired';
  if (COUNTRIES.some((side) => !arrangement[APPROVAL_OF[side]])) return 'awaiting-approval';
  return day < arrangement.startsOn ? 'upcoming' : 'in-force';
}

export function describeArrangement(
  arrangement: Arrangement,
  acts: AgreementActDto[],
  viewpoint: Viewpoint,
): ArrangementDto {
  const { caller, today } = viewpoint;
  const { id, title, fromMhz, toMhz, startsOn, endsOn, revokedOn } = arrangement;
  const mayAct = isStaff(caller) && !revokedOn;
  return {
    id,
    status: statusOn(today, arrangement),
    title,
    frenchOperator: arrangement.frenchOperator.name,
    spanishOperator: arrangement.spanishOperator.name,
    fromMhz,
    toMhz,
    startsOn,
    endsOn,
    revokedOn,
    approvals: COUNTRIES.map((administration) => {
      const approvedOn = arrangement[APPROVAL_OF[administration]];
      const mayApprove = mayAct && !approvedOn && mayActFor(administration, viewpoint);
      return { administration, approvedOn, mayApprove };
    }),
    documents: acts.find(({ type }) => type === 'arrangement-registered')?.attachments ?? [],
    acts: isStaff(caller) ? acts : [],
    mayRevoke: mayAct,
  };
}
