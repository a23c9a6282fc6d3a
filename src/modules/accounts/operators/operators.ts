import type { Sql, Statement, Transaction } from '../../../platform/database/sql';
import type { Country } from '../../../domain/procedure/parties';
import { foldText } from '../../../platform/validation/fold-text';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import type { Operator } from './operator.entity';

/** Equal for `Telefónica` and `TELEFONICA`: the T/R 25-08 form has no accents to offer. */
export function operatorKey(name: string): string {
  return foldText(name);
}

const COLUMNS = 'id, administration, name, name_key AS "nameKey"';

const OPERATOR_BY_NAME: Statement = {
  name: 'operator-by-name',
  text: `SELECT ${COLUMNS} FROM operators WHERE administration = $1 AND name_key = $2`,
};

export async function findOperator(
  sql: Sql,
  administration: Country,
  name: string,
): Promise<Operator | undefined> {
  const [found] = await sql.query<Operator>(OPERATOR_BY_NAME, [administration, operatorKey(name)]);
  return found;
}

/** Returns nothing if that side already has an operator of that name. */
export async function addOperator(
  tx: Transaction,
  origin: Origin,
  administration: Country,
  name: string,
): Promise<Operator | undefined> {
  const [added] = await tx.query<Operator>(
    `INSERT INTO operators (administration, name, name_key) VALUES ($1, $2, $3)
     ON CONFLICT DO NOTHING RETURNING ${COLUMNS}`,
    [administration, name.trim(), operatorKey(name)],
  );
  if (added) await record(tx, origin, 'operator-added', added);
  return added;
}

export async function findOrAddOperator(
  tx: Transaction,
  origin: Origin,
  administration: Country,
  name: string,
): Promise<Operator> {
  const operator =
    (await addOperator(tx, origin, administration, name)) ??
    (await findOperator(tx, administration, name));
  if (!operator) throw new Error(`The operator ${name} was renamed while it was being looked up.`);
  return operator;
}
