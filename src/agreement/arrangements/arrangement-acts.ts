import { findOperator } from '../../accounts/operators/operators';
import type { Transaction } from '../../database/sql';
import { type FieldIssue, invalid, Problem } from '../../problems/problem';
import type { Country } from '../../procedure/parties';
import { type Acting, recordAct } from '../acts/acting';
import { findSubject } from '../acts/find-subject';
import type { RegisterArrangementDto } from './arrangement.dto';
import { Arrangement } from './arrangement.entity';
import { APPROVAL_OF } from './describe-arrangement';

function unknownOperator(field: string, administration: Country): FieldIssue {
  const message = `is not the name of an operator of ${administration}`;
  return { field, code: 'unknown-operator', message, params: { administration } };
}

export async function registerArrangement(
  tx: Transaction,
  acting: Acting,
  input: RegisterArrangementDto,
): Promise<Arrangement> {
  const { title, fromMhz, toMhz, startsOn, endsOn = null } = input;
  const frenchOperator = await findOperator(tx, 'FR', input.frenchOperator);
  const spanishOperator = await findOperator(tx, 'ES', input.spanishOperator);
  const errors: FieldIssue[] = [];
  if (!frenchOperator) errors.push(unknownOperator('frenchOperator', 'FR'));
  if (!spanishOperator) errors.push(unknownOperator('spanishOperator', 'ES'));
  if (toMhz <= fromMhz) {
    errors.push({ field: 'toMhz', code: 'band-reversed', message: 'must be above fromMhz' });
  }
  if (endsOn && endsOn < startsOn) {
    errors.push({ field: 'endsOn', code: 'days-reversed', message: 'must not be before startsOn' });
  }
  if (errors.length > 0) throw invalid(errors);

  const particulars = { title: title.trim(), fromMhz, toMhz, startsOn, endsOn };
  const arrangement = await tx.manager.save(
    tx.manager.create(Arrangement, { ...particulars, frenchOperator, spanishOperator }),
  );
  await recordAct(tx, acting, 'arrangement-registered', { arrangementId: arrangement.id });
  return arrangement;
}

async function findUnrevoked(tx: Transaction, id: string): Promise<Arrangement> {
  const arrangement = await findSubject(tx, Arrangement, id, 'arrangement');
  if (!arrangement.revokedOn) return arrangement;
  throw new Problem(409, 'arrangement-revoked', 'This arrangement has been revoked.');
}

/** An approval may be older than the entry in the register, so its day has no lower bound here. */
export async function approveArrangement(
  tx: Transaction,
  acting: Acting,
  id: string,
): Promise<Arrangement> {
  const arrangement = await findUnrevoked(tx, id);
  const approval = APPROVAL_OF[acting.side];
  if (arrangement[approval]) {
    const detail = `${acting.side} has already approved this arrangement.`;
    throw new Problem(409, 'arrangement-already-approved', detail);
  }
  await tx.manager.update(Arrangement, arrangement.id, { [approval]: acting.day });
  await recordAct(tx, acting, 'arrangement-approved', { arrangementId: arrangement.id });
  return { ...arrangement, [approval]: acting.day };
}

/** It stands on both approvals, so either side alone can end it. */
export async function revokeArrangement(
  tx: Transaction,
  acting: Acting,
  id: string,
): Promise<Arrangement> {
  const arrangement = await findUnrevoked(tx, id);
  await tx.manager.update(Arrangement, arrangement.id, { revokedOn: acting.day });
  await recordAct(tx, acting, 'arrangement-revoked', { arrangementId: arrangement.id });
  return { ...arrangement, revokedOn: acting.day };
}
