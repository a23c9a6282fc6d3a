import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import type { Transaction } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import { addMonths } from '../../../domain/procedure/calendar';
import { type Acting, requireNotBefore, requireSide } from '../acts/acting';
import { findSubject } from '../acts/find-subject';
import { recordAct } from '../acts/record-act';
import { requireInForce } from '../in-force';
import { NOTICE_MONTHS } from '../../../domain/procedure/signed-terms';
import { WithdrawalNotice } from '../history/withdrawal-notice.entity';

export async function giveNotice(tx: Transaction, acting: Acting): Promise<WithdrawalNotice> {
  const { side, day } = acting;
  await requireInForce(tx, day);
  const standing = await tx.manager.findOneBy(WithdrawalNotice, {
    givenBy: side,
    retractedOn: IsNull(),
  });
  if (standing) {
    const { endsOn } = standing;
    const detail = `${side} has already given notice, for ${endsOn}.`;
    throw new Problem(409, 'notice-already-given', detail, { params: { endsOn } });
  }
  return recordAct(tx, acting, WithdrawalNotice, randomUUID(), {
    type: 'notice-given',
    data: { endsOn: addMonths(day, NOTICE_MONTHS) },
  });
}

export async function retractNotice(
  tx: Transaction,
  acting: Acting,
  id: string,
): Promise<WithdrawalNotice> {
  const notice = await findSubject(tx, WithdrawalNotice, id, 'notice');
  const { endsOn } = notice;
  requireSide(acting, notice.givenBy);
  if (notice.retractedOn) {
    throw new Problem(409, 'notice-retracted', 'This notice was already retracted.');
  }
  requireNotBefore(acting, notice.givenOn, 'the notice');
  if (acting.day >= endsOn) {
    const detail = `This notice ran out on ${endsOn} and can no longer be retracted.`;
    throw new Problem(409, 'notice-run-out', detail, { params: { endsOn } });
  }
  return recordAct(tx, acting, WithdrawalNotice, notice.id, { type: 'notice-retracted' });
}
