import type { Sql, Transaction } from '../../../platform/database/sql';
import { invalid, Problem } from '../../../platform/problems/problem';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { changesTo } from '../log/changes';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { Administration } from './administration.entity';

export function readAdministration(sql: Sql, code: Country): Promise<Administration> {
  return sql.manager.findOneByOrFail(Administration, { code });
}

/** Puts changes to one side's settings and admins in single file. It holds up no foreign key. */
export function lockAdministration(tx: Transaction, code: Country): Promise<Administration> {
  const lock = { mode: 'for_no_key_update' } as const;
  return tx.manager.findOneOrFail(Administration, { where: { code }, lock });
}

export async function changeAdministration(
  tx: Transaction,
  origin: Origin,
  code: Country,
  change: Partial<Omit<Administration, 'code'>>,
): Promise<Administration> {
  // Both sides, always in one order: whether one may be absent depends on the other.
  const sides = { ES: await lockAdministration(tx, 'ES'), FR: await lockAdministration(tx, 'FR') };
  const current = sides[code];
  const { byCorrespondence = current.byCorrespondence, email = current.email } = change;
  if (byCorrespondence && sides[neighbourOf(code)].byCorrespondence) {
    const detail = `${neighbourOf(code)} already takes part by correspondence: one side must be present.`;
    throw new Problem(409, 'both-sides-absent', detail);
  }
  if (byCorrespondence && email === null) {
    const message = 'is required for a side that takes part by correspondence';
    throw invalid([{ field: 'email', code: 'required', message }]);
  }

  const wanted = {
    ...change,
    name: change.name?.trim(),
    warningDays: change.warningDays && [...new Set(change.warningDays)].sort((a, b) => b - a),
  };
  const changes = changesTo(current, wanted);
  if (Object.keys(changes).length === 0) return current;
  await tx.manager.update(Administration, { code }, wanted);
  const about = { administration: code, name: current.name };
  await record(tx, origin, 'settings-changed', about, changes);
  return readAdministration(tx, code);
}
