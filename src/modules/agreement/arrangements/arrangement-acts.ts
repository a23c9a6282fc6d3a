import { randomUUID } from 'node:crypto';
import { findOperator } from '../../accounts/operators/operators';
import type { Transaction } from '../../../platform/database/sql';
import { type FieldIssue, invalid, Problem } from '../../../platform/problems/problem';
import type { Country } from '../../../domain/procedure/parties';
import type { Acting } from '../acts/acting';
import { findSubject } from '../acts/find-subject';
import { recordAct } from '../acts/record-act';
import type { RegisterArrangementDto } from './arrangement.dto';
import { APPROVAL_OF, Arrangement } from '../history/arrangement.entity';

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
  if (!frenchOperator || !spanishOperator || errors.length > 0) throw invalid(errors);

  return recordAct(tx, acting, Arrangement, randomUUID(), {
    type: 'arrangement-registered',
    data: {
      title: title.trim(),
      frenchOperator: { id: frenchOperator.id, name: frenchOperator.name },
      spanishOperator: { id: spanishOperator.id, name: spanishOperator.name },
      fromMhz,
      toMhz,
      startsOn,
      endsOn,
    },
  });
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
  if (arrangement[APPROVAL_OF[acting.side]]) {
    const detail = `${acting.side} has already approved this arrangement.`;
    throw new Problem(409, 'arrangement-already-approved', detail);
  }
  return recordAct(tx, acting, Arrangement, arrangement.id, { type: 'arrangement-approved' });
}

/** It stands on both approvals, so either side alone can end it. */
export async function revokeArrangement(
  tx: Transaction,
  acting: Acting,
  id: string,
): Promise<Arrangement> {
  const arrangement = await findUnrevoked(tx, id);
  return recordAct(tx, acting, Arrangement, arrangement.id, { type: 'arrangement-revoked' });
}
