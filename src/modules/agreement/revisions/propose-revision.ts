import { randomUUID } from 'node:crypto';
import { MoreThanOrEqual } from 'typeorm';
import type { Transaction } from '../../../platform/database/sql';
import { invalid, Problem } from '../../../platform/problems/problem';
import type { Terms } from '../../../domain/procedure/terms';
import type { Acting } from '../acts/acting';
import { recordAct } from '../acts/record-act';
import { agreementOn, requireInForce } from '../in-force';
import type { ProposeRevisionDto } from './revision.dto';
import { Revision } from '../history/revision.entity';

function revised(before: Terms, change: ProposeRevisionDto): Terms {
  return {
    responseDays: change.responseDays ?? before.responseDays,
    reminderDays: change.reminderDays ?? before.reminderDays,
    rollOver: change.rollOver ?? before.rollOver,
    holidays: [...new Set(change.holidays ?? before.holidays)].sort(),
  };
}

export async function proposeRevision(
  tx: Transaction,
  acting: Acting,
  proposal: ProposeRevisionDto,
): Promise<Revision> {
  const { day, today } = acting;
  const { effectiveFrom } = proposal;
  if (effectiveFrom < day) {
    const message = `must not be before ${day}, the day of the proposal`;
    throw invalid([
      { field: 'effectiveFrom', code: 'revision-retroactive', message, params: { earliest: day } },
    ]);
  }
  await requireInForce(tx, day);
  if (
    await tx.manager.existsBy(Revision, {
      status: 'pending',
      effectiveFrom: MoreThanOrEqual(today),
    })
  ) {
    const detail = 'Another revision awaits an answer. It must be decided or retracted first.';
    throw new Problem(409, 'revision-pending', detail);
  }
  const terms = revised((await agreementOn(tx, effectiveFrom)).terms, proposal);
  return recordAct(tx, acting, Revision, randomUUID(), {
    type: 'revision-proposed',
    data: { effectiveFrom, terms },
  });
}
