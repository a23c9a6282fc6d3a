import { IsNull } from 'typeorm';
import type { Transaction } from '../../database/sql';
import { Problem } from '../../problems/problem';
import { addMonths } from '../../procedure/calendar';
import { type Acting, recordAct, requireNotBefore, requireSide } from '../acts/acting';
import { findSubject } from '../acts/find-subject';
import { requireInForce } from '../in-force';
import { NOTICE_MONTHS } from '../signed-terms';
import { WithdrawalNotice } from './withdrawal-notice.entity';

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
  const notice = await tx.manager.save(
    tx.manager.create(WithdrawalNotice, {
      givenBy: side,
      givenOn: day,
      endsOn: addMonths(day, NOTICE_MONTHS),
    }),
  );
  await recordAct(tx, acting, 'notice-given', { noticeId: notice.id });
  return notice;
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
  requireNotBefore(acting, notice.givenOn);
  if (acting.day >= endsOn) {
    const detail = `This notice ran out on ${endsOn} and can no longer be retracted.`;
    throw new Problem(409, 'notice-run-out', detail, { params: { endsOn } });
  }
  await tx.manager.update(WithdrawalNotice, notice.id, { retractedOn: acting.day });
  await recordAct(tx, acting, 'notice-retracted', { noticeId: notice.id });
  return { ...notice, retractedOn: acting.day };
}
