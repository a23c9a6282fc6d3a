import type { AgreementActDto } from '../acts/act.dto';
import { mayActFor, type Viewpoint } from '../acts/viewpoint';
import { keepsRecord } from '../authority';
import type { WithdrawalNoticeDto } from './withdrawal-notice.dto';
import type { WithdrawalNotice } from '../history/withdrawal-notice.entity';

export function describeNotice(
  notice: WithdrawalNotice,
  acts: AgreementActDto[],
  viewpoint: Viewpoint,
): WithdrawalNoticeDto {
  const { caller, today } = viewpoint;
  const { id, givenBy, givenOn, endsOn, retractedOn } = notice;
  const status = retractedOn ? 'retracted' : today < endsOn ? 'running' : 'run-out';
  // A retraction that came in time by letter can still be entered after the notice ran out.
  const inTime = status === 'running' || (status === 'run-out' && keepsRecord(viewpoint));
  const mayRetract = inTime && caller.role === 'admin' && mayActFor(givenBy, viewpoint);
  return { id, status, givenBy, givenOn, endsOn, acts, actions: mayRetract ? ['retract'] : [] };
}
